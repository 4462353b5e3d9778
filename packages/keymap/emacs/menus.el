;;; menus.el --- Transient menus for the exporter's test  -*- lexical-binding: t -*-

(require 'transient)

(defun menus-amend () "Amend." (interactive))
(transient-define-prefix menus-commit () [("a" "Amend" menus-amend)] [("a" "Abort" ignore)])
(transient-define-prefix menus-dispatch () [("c" "Commit" menus-commit)])

(defvar menus-mode-map (make-sparse-keymap))
(define-key menus-mode-map "c" #'menus-commit)
(define-key menus-mode-map (kbd "C-c ?") #'menus-dispatch)

(provide 'menus)
