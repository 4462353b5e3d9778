declare const KEYBOOK_VERSION: string;

/**
 * Configure scripts look for `(GNU texinfo)` and take the number after it, or the last on that line. So the first
 * line ends with the version whose behaviour we follow, and no other line has the word in lower case.
 */
export function versionText(): string {
  return `keybook-makeinfo, compatible with texi2any (GNU texinfo) 7.3
This is Keybook ${KEYBOOK_VERSION}, under the MIT licence. It is not a GNU program.
`;
}

export const HELP = `Usage: keybook makeinfo FILE... [FLAGS]
       keybook-makeinfo FILE... [FLAGS]

Turns Texinfo into Info, plain text, HTML or EPUB, with makeinfo's flags and
defaults. A FILE of - is standard input. Keys stay as they are written.

Output:
      --info, --plaintext, --html, --epub3   The format; Info by default
  -o, --output FILE           A file, a folder, or - for standard output
      --no-split              One file
      --split HOW             HTML pages by node, section or chapter
      --no-headers            Plain text, or HTML without navigation
      --no-number-sections    Headings without numbers
      --document-language LL  The language of the words that are added

Input:
  -I DIR, -P DIR              Look for includes here last, or first
  -D 'NAME VALUE', -U NAME    Set or clear a flag
  -c NAME=VALUE               Set a customization variable
      --ifinfo, --no-ifhtml   Keep or drop these or another format's text
      --trace-includes        Only list the included files

Info and plain text:
      --split-size BYTES      Default: 300000
  -f, --fill-column WIDTH     Default: 72
  -p, --paragraph-indent N    A number, none or asis
  -s, --footnote-style STYLE  end or separate
      --no-number-footnotes   Mark footnotes with *
      --disable-encoding      Write ASCII only

HTML:
      --css-ref URL, --css-include FILE   Add a style sheet
      --no-node-files         No redirects for anchors

Messages:
  -F, --force                 Write despite errors
      --no-warn               No warnings
      --no-validate           Do not check references and menus
  -e, --error-limit N         Show this many errors at most; default: 100
  -v, --verbose               Say what was written
  -V, --version               Show the version
  -h, --help                  Show this help

Keys, which makeinfo has no flags for:
      --notation NAME         Respell keys, as with pc or mac
      --keymap FILE           Fill in @keyfor and @keytable, and check keys
      --config FILE           Read this keybook.config.json

Examples:
  make MAKEINFO=keybook-makeinfo info html
  keybook makeinfo --no-split -I doc -o manual.info manual.texi
`;
