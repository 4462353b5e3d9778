/** On paper. A page that has the table of contents beside its nodes is a whole manual, and is set as a book. */
export const PRINT: string = `
@page { margin: 2cm 2cm 2.2cm; @bottom-center { content: counter(page); font: 9pt sans-serif; color: #555; } }
@media print {
  .site-header, .bar, .pager, .outline, .permalink, .initials, .contents-link, [data-footnote-backref] { display: none; }
  :root { font-size: 10pt; }
  body { line-height: 1.4; }
  .layout { display: block; }
  .layout > .page { max-width: none; margin: 0; padding: 0; }
  a { color: inherit; }
  p, pre { orphans: 3; widows: 3; }
  p, ul, ol, dl, figure, blockquote, .example { margin-block: .7em; }
  .node + .node { margin-top: 2rem; }
  code { padding: 0; background: none; }
  .example { padding: .5rem .7rem; line-height: 1.35; }
  .example pre { white-space: pre-wrap; }
  .example, .definition > dt { border: 1px solid var(--kb-border); }
  .example .example { border: 0; }
  .definition { margin: 1.2em 0; }
  .example, .table, div.math { overflow: visible; }
  h1, h2, h3, h4, h5, h6, dt, .part { break-after: avoid; }
  tr, figure, dt, .printindex li:not(:has(ul)) { break-inside: avoid; }

  .printindex { columns: 2; column-gap: 2rem; font-size: .9rem; }
  .printindex .initial { margin: 1em 0 .3em; font-size: 1.1rem; }
  .printindex .initial:first-of-type { margin-top: 0; }
  .printindex li { display: block; padding: 0 0 0 1.25rem; line-height: 1.35; text-indent: -1.25rem; }
  .printindex li li > .entry { padding: 0; }
  .places { padding: 0; }
  .places:not(:empty)::before { content: "· "; }

  main:has(> .contents) .menu { display: none; }
  main:has(> .contents) > #Top > h1:first-of-type { margin: 4cm 0 1.5cm; font-size: 2.6rem; }
  main > .node ~ .contents, main > .contents ~ .node:has(> :is(h1, h2)[id]) { break-before: page; margin-top: 0; }
  main > .contents ~ .node > h2[id]:first-of-type { font-size: 1.8rem; }
  .contents li { margin: 0; }
  .contents > ul > li { margin-top: .6rem; }

  .cheatsheet { columns: 2; column-gap: 1.5rem; }
  .cheatsheet .table { margin: .4em 0 1em; overflow: visible; }
  .cheatsheet table { font-size: 8.5pt; line-height: 1.3; }
  .cheatsheet :is(th, td) { padding: .15rem .3rem; }
  .cheatsheet tr { break-inside: avoid; }
  .cheatsheet :is(h2, h3, h4) { margin: .5em 0 0; font-size: 11pt; break-after: avoid; }
}
`;
