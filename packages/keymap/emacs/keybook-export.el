;;; keybook-export.el --- Write keymaps as a Keybook keymap file  -*- lexical-binding: t -*-

;; SPDX-License-Identifier: MIT
;; Package-Requires: ((emacs "27.1"))

;;; Commentary:

;; emacs -Q --batch -L . -l my-package -l keybook-export.el \
;;       -f keybook-export-batch keys.json my-package-
;;
;; After the file come names of keymap variables, or prefixes of such
;; names.  The global map, parents and prefix maps are added.

;;; Code:

(require 'json)
(require 'seq)

(defvar keybook-export--names nil "Names by keymap.")
(defvar keybook-export--wanted nil "The keymaps to write, in order.")
(defvar keybook-export--commands nil "The commands that are bound, as a set.")

(defun keybook-export--keymap (object)
  "Return the keymap that OBJECT is or names, if any."
  (when (keymapp object)
    (autoload-do-load (indirect-function object) (and (symbolp object) object))
    (indirect-function object)))

(defun keybook-export--refer (map fallback)
  "Have MAP written and return its name, made from FALLBACK if it has none."
  (unless (memq map keybook-export--wanted)
    (nconc keybook-export--wanted (list map)))
  (or (gethash map keybook-export--names)
      (puthash map (format "%s-%d" fallback (length keybook-export--wanted)) keybook-export--names)))

(defun keybook-export--split (map)
  "Return the elements of MAP itself, consed to the keymaps that it draws on."
  (let ((tail (cdr map)) own parents)
    (while (and (consp tail) (not (keymapp tail)))
      (if (keymapp (car tail)) (push (pop tail) parents) (push (pop tail) own)))
    (when (keymapp tail) (push tail parents))
    (cons (nreverse own) (mapcar #'keybook-export--keymap (nreverse parents)))))

(defun keybook-export--events (elements)
  "Return (EVENT . DEFINITION) for the ELEMENTS of a keymap, ranges first."
  (let (ranges events)
    (map-keymap
     (lambda (event definition)
       (pcase event
         (`(,from . ,to)
          (setq to (min to #x10ffff))
          (if (> (- to from) 31)
              (push (cons (cons from to) definition) ranges)
            (dolist (char (number-sequence from to))
              (unless (assq char events) (push (cons char definition) events)))))
         ;; Easymenu's separators all have this key.
         ('nil (push (cons (intern (format "separator-%d" (length events))) definition) events))
         ((guard (or (assq event events) (not (eventp event)))))
         ((guard (and (characterp event) (> event #x10ffff))))
         (_ (push (cons event definition) events))))
     (cons 'keymap elements))
    (nconc (nreverse ranges) (nreverse events))))

(defun keybook-export--describe (events)
  "Return the text for the sequence EVENTS."
  (key-description
   (seq-map (lambda (event)
              (if (symbolp event)
                  (intern (replace-regexp-in-string "[<>\t\n]\\|\\` \\|\\.\\. \\|\\`\\'" "_" (symbol-name event)))
                event))
            events)))

(defun keybook-export--item (definition)
  "Return what DEFINITION runs, consed to its properties as a menu item."
  (pcase definition
    (`(menu-item ,label . ,rest)
     (let ((help (plist-get (cdr rest) :help))
           (button (car-safe (plist-get (cdr rest) :button))))
       `(,(car rest)
         ,@(and (stringp label) `((label . ,label)))
         ,@(and (stringp help) `((help . ,help)))
         ,@(and (memq button '(:toggle :radio)) `((,(if (eq button :radio) 'radio 'toggle) . :json-false))))))
    (`(,(and (pred stringp) label) ,(and (pred stringp) help) . ,real) `(,real (label . ,label) (help . ,help)))
    (`(,(and (pred stringp) label) . ,real) `(,real (label . ,label)))
    (_ (list definition))))

(defun keybook-export--target (real name)
  "Return the properties for binding a key to REAL in the map called NAME."
  (cond ((keymapp real) `((keymap . ,(keybook-export--refer (keybook-export--keymap real) name))))
        ((null real) nil)
        ((symbolp real) (puthash real t keybook-export--commands) `((command . ,(symbol-name real))))
        ((and (arrayp real) (> (length real) 0) (seq-every-p #'eventp real))
         `((macro . ,(keybook-export--describe (listify-key-sequence real)))))
        (t '((command . "anonymous-command")))))

(defun keybook-export--bindings (map prefix name open)
  "Return the bindings of MAP, which PREFIX leads to in the map called NAME.
OPEN lists the maps passed on the way."
  (mapcan
   (pcase-lambda (`(,event . ,definition))
     (pcase-let* ((`(,real . ,properties) (keybook-export--item definition))
                  (inner (keybook-export--keymap real))
                  (describe (lambda (last) (keybook-export--describe `(,@prefix ,last))))
                  (keys (if (consp event)
                            (concat (funcall describe (car event)) " .. " (funcall describe (cdr event)))
                          (funcall describe event))))
       (if (and inner (atom event) (not (memq inner open))
                (not (gethash inner keybook-export--names))
                (not (cdr (keybook-export--split inner))))
           (let ((below (keybook-export--bindings inner `(,@prefix ,event) name (cons inner open))))
             (if (or properties (not below))
                 (cons (cons keys (or properties (make-hash-table))) below)
               below))
         (let ((binding (append (keybook-export--target real name) properties)))
           (list (cons keys (pcase binding (`((command . ,command)) command) (_ binding))))))))
   (keybook-export--events (car (keybook-export--split map)))))

(defun keybook-export--map (map)
  "Return the member of the file's keymaps for MAP."
  (pcase-let* ((name (gethash map keybook-export--names))
               (`(,own . ,parents) (keybook-export--split map))
               (prompt (seq-find #'stringp own)))
    `(,name
      ,@(and prompt `((prompt . ,prompt)))
      ,@(and parents `((parents . ,(vconcat (mapcar (lambda (each) (keybook-export--refer each name)) parents)))))
      (bindings . ,(or (keybook-export--bindings map nil name (list map)) (make-hash-table))))))

(defun keybook-export--command (symbol)
  "Return the member of the file's commands for SYMBOL."
  (let ((definition (symbol-function symbol))
        (doc (ignore-errors (documentation symbol t))))
    (cons (symbol-name symbol)
          (cond ((and definition (symbolp definition)) `((aliasOf . ,(symbol-name definition))))
                (doc `((doc . ,(car (split-string doc "\n")))))
                (t (make-hash-table))))))

(defun keybook-export--symbols (predicate)
  "Return the symbols that satisfy PREDICATE, by name."
  (apropos-internal "" predicate))

(defun keybook-export--suffixes (layout map)
  "Bind in MAP the keys that a transient's LAYOUT gives to commands, and return MAP."
  (when (or (vectorp layout) (proper-list-p layout))
    (let ((key (and (listp layout) (cadr (memq :key layout))))
          (command (and (listp layout) (cadr (memq :command layout)))))
      ;; Suffixes that are never shown together may clash.  The first is the usual one.
      (when (and (stringp key) command (not (commandp (lookup-key map (kbd key)))))
        (ignore-errors (define-key map (kbd key) command)))
      (seq-do (lambda (part) (keybook-export--suffixes part map)) layout)))
  map)

(defun keybook-export--transients (commands)
  "Have two maps written for each of the transient COMMANDS: its suffixes, and the keys to them.
Such a key both runs a command and is a prefix, which no single map can say."
  (let* ((add (lambda (command kind map)
                (puthash map (format "%s-%s" command kind) keybook-export--names)
                (keybook-export--refer map nil)
                map))
         (maps (copy-sequence keybook-export--wanted))
         (pairs (mapcar (lambda (command)
                          (let ((suffixes (keybook-export--suffixes (get command 'transient--layout) (make-sparse-keymap))))
                            (list command (funcall add command "suffixes" suffixes) (make-sparse-keymap))))
                        commands)))
    ;; The second round finds transients that are suffixes of others.
    (dolist (sources (list maps (mapcar #'caddr pairs)))
      (let ((sources (mapcar #'copy-keymap sources)))
        (pcase-dolist (`(,command ,suffixes ,keys) pairs)
          (dolist (key (mapcan (lambda (map) (where-is-internal command (list map))) sources))
            (unless (or (eq (aref key 0) 'menu-bar)
                        (seq-some (lambda (end) (eq (lookup-key keys (substring key 0 end)) suffixes))
                                  (number-sequence 1 (length key))))
              (ignore-errors (define-key keys key suffixes)))))))
    (pcase-dolist (`(,command ,_ ,keys) pairs)
      (when (cdr keys) (funcall add command "keys" keys)))))

(defun keybook-export (file names)
  "Write to FILE the keymaps and commands whose names start with one of NAMES."
  (let* ((keybook-export--names (make-hash-table :test #'eq))
         (keybook-export--commands (make-hash-table :test #'eq))
         (keybook-export--wanted (list global-map))
         (variables (keybook-export--symbols
                     (lambda (symbol) (and (boundp symbol) (consp (symbol-value symbol)) (keymapp (symbol-value symbol))))))
         (starts (lambda (symbol name) (string-prefix-p name (symbol-name symbol))))
         (asked (lambda (symbol) (seq-some (apply-partially starts symbol) names)))
         keymaps)
    ;; Where variables share a map, the last of these gives it its name.
    (dolist (symbol `(,@variables ,@(seq-filter asked variables) global-map))
      (puthash (symbol-value symbol) (symbol-name (indirect-variable symbol)) keybook-export--names))
    (dolist (name names)
      (dolist (symbol (or (seq-filter (lambda (symbol) (funcall starts symbol name)) variables)
                          (user-error "No keymap's name starts with %s; is its package loaded?" name)))
        (keybook-export--refer (symbol-value symbol) name)))
    (keybook-export--transients
     (keybook-export--symbols (lambda (symbol) (and (get symbol 'transient--layout) (commandp symbol) (funcall asked symbol)))))
    ;; The list grows as maps are written.
    (let ((tail keybook-export--wanted))
      (while tail
        (push (keybook-export--map (car tail)) keymaps)
        (setq tail (cdr tail))))
    (let* ((bound (lambda (symbol) (gethash symbol keybook-export--commands)))
           (commands (keybook-export--symbols
                      (lambda (symbol)
                        (and (commandp symbol)
                             (or (funcall bound symbol) (funcall bound (symbol-function symbol)) (funcall asked symbol))))))
           (json-encoding-pretty-print t)
           (coding-system-for-write 'utf-8-unix))
      (with-temp-file file
        (insert (json-encode `((version . 1) (notation . "emacs") (active . ["global-map"])
                               (keymaps . ,(nreverse keymaps))
                               (commands . ,(mapcar #'keybook-export--command commands))))
                "\n")))))

(defun keybook-export-batch ()
  "Call `keybook-export' with the file and the names on the command line."
  (unless (cdr command-line-args-left)
    (user-error "Usage: -f keybook-export-batch FILE NAME..."))
  (keybook-export (pop command-line-args-left) command-line-args-left)
  (setq command-line-args-left nil))

(provide 'keybook-export)
;;; keybook-export.el ends here
