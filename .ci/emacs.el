;;; What .ci/emacs does in the editor. Emacs exits with an error if a step fails.  -*- lexical-binding: t -*-

(defun check-wait-for (what condition)
  (let ((end (+ (float-time) 100)))
    (while (not (funcall condition))
      (when (> (float-time) end)
        (error "Waited in vain for %s" what))
      (accept-process-output nil 0.02))))

(defun check-connect ()
  ;; Eglot starts after the next command, and a batch run has none.
  (run-hooks 'post-command-hook)
  (check-wait-for "the server" #'eglot-managed-p))

(defun check-save ()
  (check-connect)
  (set-buffer-modified-p t)
  (save-buffer))

(defun check-type ()
  (check-connect)
  (goto-char (point-max))
  (switch-to-buffer (current-buffer))
  (execute-kbd-macro "@f (text: str) -> str =\rtext\r|> .trim();\r\r@g () -> int = {\rlet $a = 1\r|> abs;\ra\r}\r")
  (write-region nil nil buffer-file-name))

(defun check-fix ()
  (check-connect)
  (check-wait-for "a finding" (lambda () (flymake-start) (flymake-diagnostics)))
  (let* ((finding (car (flymake-diagnostics)))
         (start (flymake-diagnostic-beg finding))
         (end (flymake-diagnostic-end finding))
         ;; Else Eglot takes the command for a click, and wants a pop-up menu.
         (last-nonmenu-event ?\r)
         (completing-read-function (lambda (_prompt choices &rest _) (car (all-completions "" choices)))))
    ;; An emoji stands before it, so a wrong encoding would shift it.
    (unless (equal (buffer-substring start end) "(v -> v.trim())")
      (error "The finding marks %s" (buffer-substring start end)))
    (eglot-code-actions start end "quickfix" t))
  (save-buffer))
