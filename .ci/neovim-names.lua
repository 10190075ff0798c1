-- Completes a step and renames a parameter, for .ci/neovim. Neovim exits with 1 if a step fails.

local function wait_for(what, condition)
  assert(vim.wait(100000, condition, 20), 'waited in vain for ' .. what)
end

local function finish(passed, failure)
  if not passed then
    io.stderr:write(failure, '\n')
  end
  vim.cmd(passed and 'quitall' or 'cquit')
end

local function rename()
  local line = vim.fn.getline('$')
  assert(line:find('|> scale(by:);', 1, true), 'completion left ' .. line)
  wait_for('the syntax error to end', function() return #vim.diagnostic.get(0) == 0 end)
  -- The cursor on a pun means its value, so the parameter is renamed from its own file.
  vim.cmd('hide edit scale.ori')
  vim.fn.search('by: int')
  vim.lsp.buf.rename('factor')
  wait_for('the rename', function() return vim.fn.getline(1):find('factor') end)
  vim.cmd('wall')
end

-- Keys are read only after this script has ended, so the steps are chained by events.
local function complete()
  wait_for('a syntax error', function() return #vim.diagnostic.get(0) > 0 end)
  vim.o.completeopt = 'menuone'
  local timer = vim.loop.new_timer()
  timer:start(20, 20, vim.schedule_wrap(function()
    if vim.fn.pumvisible() == 1 and timer:is_active() then
      timer:stop()
      vim.api.nvim_input('<C-y>(by:);<Esc>')
    end
  end))
  vim.api.nvim_create_autocmd('InsertLeave', {
    once = true,
    callback = vim.schedule_wrap(function() finish(pcall(rename)) end),
  })
  vim.api.nvim_input('GA<C-x><C-o>')
end

local started, failure = pcall(complete)
if not started then
  finish(false, failure)
end
