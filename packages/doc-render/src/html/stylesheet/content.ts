/** The manual's own text. */
export const CONTENT: string = `
main { overflow-wrap: break-word; }
.node + .node, .contents + .node { margin-top: 3.5rem; }
h1, h2, h3, h4, h5, h6 { margin: 2em 0 .6em; font-weight: 650; line-height: 1.25; }
h1 { margin-top: 0; font-size: clamp(1.6rem, 1.3rem + 1.5vw, 2.1rem); letter-spacing: -.02em; }
h2 { font-size: 1.45rem; letter-spacing: -.01em; }
h3 { font-size: 1.2rem; }
h4, h5, h6 { font-size: 1.05rem; }
h1, h2 { text-wrap: balance; }
.number { margin-inline-end: .15em; color: var(--kb-muted); font-weight: 450; }
.part { color: var(--kb-accent); font-size: .875rem; font-weight: 650; letter-spacing: .06em;
  text-transform: uppercase; }
.permalink { margin-inline-start: .4em; font-weight: 400; text-decoration: none; opacity: 0; }
.permalink::before { content: "#"; }
:hover > .permalink { opacity: 1; }
p, ul, ol, dl, figure, blockquote { margin: 1em 0; }
ul, ol { padding-inline-start: 1.6em; }
li > p { margin: .5em 0; }
.tight > li > :is(p, ul, ol) { margin: .2em 0; }
li::marker { color: var(--kb-muted); }
.task { list-style: none; }
.task input { margin: 0 .2em 0 -1.4em; }
hr { margin: 2rem 0; border: 0; border-top: 1px solid var(--kb-border); }
img { max-width: 100%; height: auto; }
sub, sup { line-height: 0; }

code, samp, kbd, .typewriter, .signature { font-family: var(--kb-font-code); font-size: .875em; }
:is(code, samp, kbd, .typewriter, .signature) :is(code, samp, kbd, .typewriter) { font-size: 1em; }
code { padding: .12em .3em; border-radius: 4px; background: var(--kb-surface); }
:is(pre, code, a, h1, h2, .signature, .category) code { padding: 0; background: none; }
p > code.option { display: inline-block; line-height: 1.2; }
.verbatim { white-space: pre-wrap; }
var, dfn { font-style: italic; }
dfn { font-weight: 600; }
.roman { font-family: var(--kb-font); font-style: normal; font-weight: 400; }
.sans-serif { font-family: var(--kb-font); }
.small-caps { font-variant: small-caps; }
.no-wrap { white-space: nowrap; }
:is(dt, .signature) .no-wrap { white-space: normal; }
pre .no-wrap { white-space: inherit; }
.title-font, .title { font-size: 1.75rem; font-weight: 650; line-height: 1.25; }
.subtitle { color: var(--kb-muted); font-size: 1.2rem; }
.label { font-weight: 650; }
.center, .align-center { text-align: center; }
.flushright, .align-right { text-align: end; }
.flushleft p, .flushright p { white-space: pre-line; }

kbd:not(.keys, :has(kbd)) { padding: .08em .4em; border: 1px solid var(--kb-key-edge); border-bottom-width: 2px;
  border-radius: 5px; background: var(--kb-key); white-space: nowrap; }
.keys:not(:has(kbd)) { padding: .12em .3em; border-radius: 4px; background: var(--kb-surface); }
:root[data-notation="mac"] kbd[data-key] { font-family: var(--kb-font); }
pre kbd:not(.keys, :has(kbd)), pre .keys:not(:has(kbd)) { padding: 0; border: 0; background: none;
  font-weight: 650; white-space: inherit; }

pre { margin: 0; font: inherit; }
.example { margin: 1em 0; padding: .8rem 1rem; overflow-x: auto; border-radius: var(--kb-radius);
  background: var(--kb-surface); line-height: 1.55; }
.example pre { font-size: .85rem; }
.example pre > code { font-size: 1em; }
.example .example { margin: 0; padding: 0 0 0 2em; }
.example .roman { color: var(--kb-muted); }
.exdent { margin: .25em 0; }
.lines { white-space: pre-wrap; }
.display, .format, .indentedblock { margin: 1em 0; }
.display, .indentedblock { padding-inline-start: 1.5rem; }
.small:not(.example) { font-size: .9em; }
.cartouche { margin: 1.25em 0; padding: 0 1rem; border: 1px solid var(--kb-border);
  border-radius: var(--kb-radius); }
blockquote { padding-inline-start: 1rem; border-inline-start: 3px solid var(--kb-border); }
.alert { --kb-alert: var(--kb-accent); padding: .1rem 1rem; border-color: var(--kb-alert);
  border-radius: 0 var(--kb-radius) var(--kb-radius) 0; background: color-mix(in srgb, var(--kb-alert) 8%, transparent); }
.alert.tab { --kb-alert: var(--kb-border); background: none; }
.alert.tab + .alert.tab { margin-top: -.6em; }
.alert summary { padding-block: .4rem; cursor: pointer; }
.alert.tip { --kb-alert: #2da44e; }
.alert.warning { --kb-alert: #d29922; }
.alert.caution { --kb-alert: #e5534b; }
blockquote .author { color: var(--kb-muted); }
figcaption { color: var(--kb-muted); font-size: .9375rem; }
math { font-size: 1.08em; font-family: "STIX Two Math", "Cambria Math", "Latin Modern Math", "DejaVu Math TeX Gyre",
  "Noto Sans Math", math; }
div.math { margin: 1em 0; overflow-x: auto; overflow-y: hidden; }
span.math:not(:has(math)) { font-style: italic; }

dd { margin: 0; padding-inline-start: 1.5rem; }
dd > p { margin: .6em 0; }
.terms > dt { margin-top: .2em; }
.terms > dt :is(code, samp) { font-weight: 600; }
.terms > dd + dt { margin-top: 1em; }
.terms > dd > p:first-of-type { margin-top: .25em; }
.definition { margin: 1.75em 0; }
.definition > dt { display: flow-root; padding: .45rem .85rem; border-inline-start: 3px solid var(--kb-accent);
  border-radius: 0 6px 6px 0; background: var(--kb-accent-soft); line-height: 1.5; }
.definition > dt + dt { margin-top: 2px; }
.definition > dd { padding-inline-start: calc(.85rem + 3px); }
.category { float: inline-end; margin: .2em 0 0 1em; color: var(--kb-muted); font-size: .8125rem; }
.colon { display: none; }
:is(dt, li, figure):target, dt:has(> :target) { background: var(--kb-target); }

.table { margin: 1.25em 0; overflow-x: auto; }
table { min-width: 50%; border-collapse: collapse; font-size: .9375rem; line-height: 1.5; }
table:has(col) { width: 100%; }
th, td { padding: .45rem .75rem; border-bottom: 1px solid var(--kb-border); vertical-align: top; }
th:not([class]) { text-align: start; }
th, thead td { background: var(--kb-surface); font-weight: 650; }
.cheatsheet table { width: 100%; table-layout: fixed; overflow-wrap: anywhere; }
td > :first-child { margin-top: 0; }
td > :last-child { margin-bottom: 0; }

.footnote-mark a { padding: 0 .15em; font-weight: 600; text-decoration: none; }
.footnotes { margin-top: 2.5rem; border-top: 1px solid var(--kb-border); font-size: .875rem; }
.footnotes > :first-child { margin-top: 1rem; color: var(--kb-muted); font-size: .875rem; letter-spacing: 0; }

@media (max-width: 40rem) {
  dd { padding-inline-start: .9rem; }
  .category { display: block; float: none; margin: 0; }
  .no-wrap { white-space: normal; }
  th, td { padding-inline: .5rem; }
}
`;
