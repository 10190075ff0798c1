-- What .ci/neovim does in the editor. Neovim exits with 1 if a step fails.

local function wait_for(what, condition)
  assert(vim.wait(100000, condition, 20), 'waited in vain for ' .. what)
end

local function diagnostics()
  return vim.diagnostic.get(0)
end

local function edit()
  wait_for('a finding', function() return #diagnostics() > 0 end)
  local finding = diagnostics()[1]
  assert(finding.message:find('.trim()', 1, true), vim.inspect(finding))
  -- An emoji stands before it, so a wrong encoding would shift it.
  local marked = vim.fn.getline(finding.lnum + 1):sub(finding.col + 1, finding.end_col)
  assert(marked == '(v -> v.trim())', 'the finding marks ' .. marked)

  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })
  vim.lsp.buf.code_action()
  wait_for('the fix to end the finding', function() return #diagnostics() == 0 end)
  assert(vim.fn.getline(2) == '@f()->int=1+2;', 'the fix changed another line')

  vim.fn.search('1+2')
  vim.cmd('write')
  local ahead = vim.fn.getline('.'):sub(vim.fn.col('.'))
  assert(ahead == '1 + 2;', 'formatting moved the cursor to ' .. ahead)
end

local passed, failure = pcall(edit)
if not passed then
  io.stderr:write(failure, '\n')
end
vim.cmd(passed and 'quitall' or 'cquit')
