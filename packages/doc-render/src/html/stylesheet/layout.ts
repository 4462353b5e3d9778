/** What surrounds the content. `.layout` is a row, in which a script can put a sidebar before `.page`. */
export const LAYOUT: string = `
*, ::before, ::after { box-sizing: border-box; }
html { scroll-padding-top: calc(var(--kb-header-height) + 2rem); -webkit-text-size-adjust: 100%; }
body { margin: 0; background: var(--kb-background); color: var(--kb-text); font: 1rem/1.7 var(--kb-font); }
a { color: var(--kb-accent); text-decoration-thickness: 1px; text-underline-offset: .2em;
  text-decoration-color: color-mix(in srgb, currentColor 40%, transparent); }
a:hover { text-decoration: underline; }
nav a { text-decoration: none; }
:focus-visible { outline: 2px solid var(--kb-accent); outline-offset: 2px; border-radius: 2px; }

.site-header { position: sticky; top: 0; z-index: 2; display: flex; align-items: center; gap: 1rem;
  height: var(--kb-header-height); padding: 0 1.5rem; border-bottom: 1px solid var(--kb-border);
  background: var(--kb-background); }
.skip-link { position: absolute; inset-inline-start: 1rem; z-index: 1; padding: .35rem .85rem;
  border-radius: var(--kb-radius); background: var(--kb-accent-soft); font-weight: 600; }
.skip-link:not(:focus) { clip-path: inset(50%); }
.site-title { margin-inline-end: auto; overflow: hidden; color: inherit; font-weight: 650;
  text-decoration: none; text-overflow: ellipsis; white-space: nowrap; }
.site-links { display: flex; flex: none; gap: 1.25rem; font-size: .875rem; font-weight: 500; }
.site-links a { padding: .5rem 0; color: var(--kb-muted); }
.site-links a:hover { color: var(--kb-accent); text-decoration: none; }

.layout { display: flex; justify-content: center; align-items: flex-start; }
.page { flex: 1; min-width: 0; max-width: calc(var(--kb-measure) + 3rem); padding: 1.5rem 1.5rem 4rem; }

.bar { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 1rem; margin-bottom: 1.5rem;
  font-size: .8125rem; }
.bar a { color: var(--kb-muted); }
.bar a:hover { color: var(--kb-accent); text-decoration: none; }
.trail { display: flex; flex-wrap: wrap; margin: 0; padding: 0; list-style: none; }
.trail li + li::before { content: "›"; margin: 0 .5em; color: var(--kb-muted); }
.pointers { display: flex; margin-inline-start: auto; border: 1px solid var(--kb-border);
  border-radius: var(--kb-radius); }
.pointers a { padding: .2rem .75rem; }
.pointers a + a { border-inline-start: 1px solid var(--kb-border); }

.pager { display: grid; grid-template-columns: 1fr 1fr; gap: 1rem; margin-top: 3.5rem; }
.pager a { min-width: 0; padding: .75rem 1rem; border: 1px solid var(--kb-border);
  border-radius: var(--kb-radius); font-weight: 500; line-height: 1.4; overflow-wrap: anywhere; }
.pager a:hover { border-color: var(--kb-accent); text-decoration: none; }
.pager small { display: block; color: var(--kb-muted); font-weight: 400; }
.pager .forward { grid-column: 2; text-align: end; }

.outline { display: none; position: sticky; top: var(--kb-header-height); flex: none; width: 14rem;
  max-height: calc(100vh - var(--kb-header-height)); overflow-y: auto; padding: 2rem 1rem;
  font-size: .8125rem; line-height: 1.4; }
.outline p { margin: 0 0 .5rem; font-weight: 650; }
.outline ul { margin: 0; padding: 0; border-inline-start: 1px solid var(--kb-border); list-style: none; }
.outline li { padding: .3rem .75rem; }
.outline .inner { padding-inline-start: 1.5rem; }
.outline a { color: var(--kb-muted); }

.menu, .contents, .floats { margin: 1.5rem 0; }
:is(.menu, .contents, .floats, .printindex) ul { margin: 0; padding: 0; list-style: none; }
:is(.menu, .floats) li { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 0 1.5rem;
  margin: 0; padding: .45rem 0; border-top: 1px solid var(--kb-border); line-height: 1.5; }
:is(.menu, .floats) li > :only-child { grid-column: 1 / -1; }
.menu a { font-weight: 500; }
.menu .lines { margin: 1.5rem 0 .4rem; font-weight: 650; white-space: pre-line; }
.menu summary { margin-top: 1.5rem; font-weight: 650; cursor: pointer; }
.description { color: var(--kb-muted); font-size: .9375rem; }
.contents li { margin: .15rem 0; }
.contents > ul > li { margin-top: 1rem; }
.contents > ul > li > a { font-weight: 650; }
.contents ul ul { margin-inline-start: .25rem; padding-inline-start: 1.1rem;
  border-inline-start: 1px solid var(--kb-border); }
.contents-link { margin-top: 2rem; font-weight: 500; }
.contents-link a::after { content: " →"; }

.initials { display: flex; flex-wrap: wrap; gap: .3rem; margin: 1.5rem 0; }
.initials a { min-width: 2rem; padding: .15rem .45rem; border-radius: 6px; background: var(--kb-surface);
  font-size: .875rem; font-weight: 600; text-align: center; }
.initials a:hover { background: var(--kb-accent-soft); text-decoration: none; }
.printindex .initial { padding-bottom: .25rem; border-bottom: 1px solid var(--kb-border); }
.printindex li { display: grid; grid-template-columns: 1fr 1fr; gap: 0 1.5rem; margin: 0; padding: .2rem 0;
  line-height: 1.5; overflow-wrap: anywhere; }
.printindex li > ul { grid-column: 1 / -1; }
.printindex li li > .entry { padding-inline-start: 1.25rem; }
.printindex a { text-decoration-line: none; }
.printindex a:hover { text-decoration-line: underline; }
.printindex code.entry { padding: 0; background: none; }
.places, .places a { color: var(--kb-muted); font-size: .875rem; }

@media screen and (min-width: 78rem) {
  .outline { display: block; }
  .layout > .page:first-child:not(:last-child) { margin-inline-start: 14rem; }
}
@media (max-width: 40rem) {
  .site-header { gap: .75rem; padding: 0 1rem; }
  .site-links { gap: .75rem; }
  .page { padding: 1rem 1rem 3rem; }
  :is(.menu, .floats, .printindex) li { grid-template-columns: minmax(0, 1fr); }
  .places { padding-inline-start: 1rem; }
  .pager { grid-template-columns: 1fr; }
  .pager .forward { grid-column: 1; }
}
`;
