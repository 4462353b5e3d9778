;;; sample.el --- A package for the exporter's test  -*- lexical-binding: t -*-

(defun sample-open () "Open a “sample”.\nMore." (interactive))
(defun sample-close () (interactive))
(defun sample-unbound () "Have no key." (interactive))
(defalias 'sample-visit #'sample-open)

(defvar sample-base-map (make-sparse-keymap))
(define-key sample-base-map "q" #'sample-close)
(define-key sample-base-map "h" #'sample-close)

(defvar sample-prefix-map (make-sparse-keymap "Sample"))
(fset 'sample-prefix sample-prefix-map)
(define-key sample-prefix-map "o" #'sample-open)
(define-key sample-prefix-map "p" 'sample-prefix)

(defvar sample-mode-map (make-keymap))
(set-keymap-parent sample-mode-map sample-base-map)
(set-char-table-range (nth 1 sample-mode-map) '(#x400 . #x4ff) #'ignore)
(pcase-dolist (`(,keys ,definition)
               `(("C-c s" sample-prefix) ("C-M-o" sample-visit) ("M-<left>" sample-close) ("é" sample-open)
                 ("\"" sample-open) ("h" nil) ("<f9>" ,(kbd "C-n M-f")) ("<f8>" ,(lambda () (interactive)))
                 ("<remap> <save-buffer>" sample-close) ("ж" sample-open)))
  (define-key sample-mode-map (kbd keys) definition))
(easy-menu-define nil sample-mode-map "Menu"
  '("Sample" ["Open it" sample-open :help "Opens"] "--" ["<Close>" sample-close :style toggle :selected t]))

(defvar sample-both-map (make-composed-keymap (list sample-prefix-map sample-base-map)))

(provide 'sample)
