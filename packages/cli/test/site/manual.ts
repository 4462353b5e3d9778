import { chapter, keymapJson } from "../harness.js";

export const HOSTILE = `<img src=x onerror="alert(1)"></script>`;

const filler = "A line that only makes the page long.\n\n".repeat(80);
const many = Array.from({ length: 140 }, (_, index) => chapter(`Extra ${index}`)).join("\n");

const PLAIN = "# Plain\n\nNo keys.\n\n## Part one\n\nAlpha.\n\n## Part two\n\nOmega.\n";

export const FILES = {
  "platforms.md": `@kbd{Ctrl+S}, @kbd{Control-a}

@kbd{s-h} (macOS)

@kbd{printenv HOME}, @key{PageDown} or @key{next}

| macOS |
| - |
| <kbd>⌘⌥H</kbd> |
`,
  "demo.texi": `@settitle Demo
@node Top
@top Demo

A manual.

@node Files
@chapter Files

Files hold text. Use @code{find-file} as shown later, and mind the ring that you kill.

@node Visiting
@section Visiting with @kbd{C-x C-f}

@findex find-file-other-window
@findex find-file
@kindex C-x C-f
@cindex opening
Type @kbd{Control-x C-f} (@code{find-file}), or @kbd{M-x revert @key{RET}}, @kbd{M-@var{n}} or @key{CTRL}.

@node Saving
@section Saving

@findex save-buffer
@cindex ${HOSTILE}
Type @kbd{C-x C-s} to save. In a list, @kbd{d} runs @code{list-delete}.

${filler}
@subheading Backups

A naïve backup goes to the kill ring. Резервная копия. これは全文検索です。 See saveAllBuffers.

${filler}
The last word is zeppelin.

@node Code
@chapter Code ${HOSTILE}

@lisp
(insert ?\\" @var{text} "done") ; @r{see @ref{Files}}
@end lisp

@example
(setq a 1)
@end example

@example text
(plain 1)
@end example

@math{\\frac{a}{b}}

@node Rust
@chapter Rust

@example rust
fn main() @{ let a = 1 < 2; @}
@end example

Here @kbd{d} runs @code{debug}.

${many}
@node Concepts
@unnumbered Concepts

@printindex cp
`,
  "keys.json": `// A private remark.\n${keymapJson(
    {},
    {
      keymaps: {
        global: { bindings: { "C-x": { keymap: "ctl-x" }, "<f7>": "secret" } },
        "ctl-x": { bindings: { "C-f": "find-file", "C-s": "save-buffer" } },
        list: { bindings: { d: "list-delete" } },
        debugger: { bindings: { d: "debug" } },
      },
    },
  )}`,
  "plain.md": PLAIN,
  "pages/index.md": "# Guide\n",
  "pages/plain.md": PLAIN,
};
