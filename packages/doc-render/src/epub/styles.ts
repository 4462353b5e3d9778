/** A book's stylesheet. Fonts, sizes and colours are the reader's to choose, and old devices know little CSS. */
export const STYLES: string = `h1, h2, h3, h4, h5, h6 { margin: 1.5em 0 .5em; line-height: 1.25; text-align: left;
  page-break-after: avoid; }
p { margin: .6em 0; }
img { max-width: 100%; }
math { font-family: "STIX Two Math", "Cambria Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; }
sub, sup { line-height: 0; }
.title-page { margin-top: 25%; }
.title-page h1, .title-page p, .center, .align-center { text-align: center; }
.title-page .subtitle, .part, .title-font { font-size: 1.2em; }
.part, .label, .title-font { font-weight: bold; }
.flushright, .align-right { text-align: right; }
.flushleft p, .flushright p { white-space: pre-line; }

code, samp, kbd, .typewriter, .signature { font-family: monospace; -webkit-hyphens: none; hyphens: none; }
kbd kbd { padding: 0 .2em; border: 1px solid gray; border-radius: .2em; white-space: nowrap; }
pre kbd kbd { padding: 0; border: 0; font-weight: bold; }
.roman { font-family: serif; font-style: normal; }
.sans-serif { font-family: sans-serif; }
.small-caps { font-variant: small-caps; }
pre, .verbatim { white-space: pre-wrap; }
pre { margin: 0; word-wrap: break-word; text-align: left; }
pre.lines { font-family: inherit; }
.example, .display, .indentedblock, blockquote { margin: .8em 0 .8em 1em; }
.example { font-size: .85em; }
.example .example { font-size: 1em; }
.format, .table, figure, div.math { margin: .8em 0; }
.cartouche, .alert { margin: .8em 0; padding: 0 .6em; border: 1px solid gray; }

dl { margin: .8em 0; }
dt { text-align: left; page-break-after: avoid; }
dd { margin: 0 0 0 1.2em; }
.definition > dt { padding-left: .5em; border-left: 3px solid gray; }
.category { font-size: .85em; }
table { border-collapse: collapse; }
th, td { padding: .2em .5em; border-bottom: 1px solid gray; vertical-align: top; }
th { text-align: left; }

.footnotes { margin-top: 1.5em; border-top: 1px solid gray; font-size: .85em; }
.footnotes > :first-child { margin-top: .6em; font-size: 1em; }
.footnote-mark a, nav a, .printindex a { text-decoration: none; }
nav ol, .printindex ul, .floats ul, .task { list-style: none; }
nav ol, .printindex ul { margin: 0; padding-left: 1.2em; }
nav > ol { padding-left: 0; }
nav > ol > li { margin-top: .6em; }
.printindex li { text-align: left; text-indent: -1.2em; }
.places { font-size: .85em; }
.places:before { content: "– "; }
.places:empty:before { content: none; }
`;
