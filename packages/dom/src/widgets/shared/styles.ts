import { together } from "./dom.js";

// The variables are read and never set, so that a theme may give them anywhere above a widget.
// Key caps are inline, since find-in-page does not match across inline blocks.
const BASE = `
.kb {
  --_background: var(--kb-background, light-dark(#fff, #17181c));
  --_surface: var(--kb-surface, light-dark(#f5f6f8, #212329));
  --_text: var(--kb-text, light-dark(#23272f, #dfe1e6));
  --_muted: var(--kb-muted, light-dark(#5b6370, #9ba2ae));
  --_border: var(--kb-border, light-dark(#dfe2e7, #33363f));
  --_accent: var(--kb-accent, light-dark(#4b45c6, #a9adff));
  --_soft: var(--kb-accent-soft, light-dark(#efeffc, #262844));
  --_key: var(--kb-key, light-dark(#fbfbfc, #2a2d35));
  --_edge: var(--kb-key-edge, light-dark(#c2c7d0, #4d525e));
  --_danger: var(--kb-danger, light-dark(#b3261e, #ffb4ab));
  --_radius: var(--kb-radius, 8px);
  --_font: var(--kb-font, system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", "Liberation Sans", sans-serif);
  --_shadow: var(--kb-shadow, 0 12px 32px -6px light-dark(#1018282e, #000a), 0 2px 6px #10182814);
  --_row: 2rem;
}
[data-theme="dark"] .kb { color-scheme: dark; }
[data-theme="light"] .kb { color-scheme: light; }
.kb:not(.kb-label) { color: var(--_text); font: 400 var(--kb-font-size, .875rem)/1.4 var(--_font);
  text-align: start; letter-spacing: normal; text-transform: none; white-space: normal; }
.kb, .kb * { box-sizing: border-box; }
.kb[hidden], .kb [hidden] { display: none !important; }
.kb :focus-visible { outline: 2px solid var(--_accent); outline-offset: -2px; }
.kb kbd.keys { padding: 0; border: 0; background: none; font: inherit; white-space: nowrap;
  direction: ltr; unicode-bidi: isolate; }
.kb kbd.keys > kbd { display: inline; padding: .12em .45em; border: 1px solid var(--_edge);
  border-bottom-width: 2px; border-radius: 5px; background: var(--_key); color: var(--_text);
  font: 500 .86em/1.8 var(--kb-font-key, var(--_font)); white-space: nowrap; }
.kb-then::after { content: attr(data-word) " "; }
.kb-then::after, .kb-or { color: var(--_muted); font-size: .82em; }
/* A library's modal dialog turns the pointer off for all but itself. */
.kb:is(dialog, [popover]) { pointer-events: auto; }
.kb-glyph { flex: none; width: 1rem; height: 1rem; fill: none; stroke: currentColor; stroke-width: 1.6;
  stroke-linecap: round; stroke-linejoin: round; }
:is(.kb-glyph-next, .kb-glyph-back):dir(rtl) { scale: -1 1; }
.kb-slot { display: grid; place-items: center; }
.kb-slot > :is(svg, img) { width: 1rem; height: 1rem; }
.kb-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.kb .kb-button, .kb .kb-quiet { display: inline-flex; flex: none; align-items: center; justify-content: center;
  gap: .5em; min-width: var(--_row); min-height: var(--_row); margin: 0; padding: 0 .8em; border: 1px solid var(--_border);
  border-radius: calc(var(--_radius) * .75); background: var(--_background); color: inherit; font: inherit;
  font-weight: 500; cursor: pointer; }
.kb .kb-quiet { padding: 0; border-color: transparent; background: none; color: var(--_muted); }
.kb :is(.kb-button, .kb-quiet):hover { background: var(--_surface); color: var(--_text); }
.kb .kb-button.kb-primary { border-color: var(--_accent); background: var(--_accent); color: var(--_background); }
.kb .kb-button:focus-visible { outline-offset: 2px; }
.kb button:is(:disabled, [aria-disabled="true"]) { opacity: .45; cursor: default; }
.kb .kb-field { width: 100%; min-width: 0; height: 2.25rem; margin: 0; padding: 0 .7em; border: 1px solid var(--_edge);
  border-radius: calc(var(--_radius) * .75); background: var(--_background); color: inherit; font: inherit; }
.kb ::placeholder { color: var(--_muted); opacity: 1; }
.kb mark { background: none; color: var(--_accent); font-weight: 650; }
@keyframes kb-enter { from { translate: 0 -4px; } }
@media (pointer: coarse) { .kb { --_row: 2.75rem; } .kb .kb-field { height: var(--_row); font-size: max(1rem, 16px); } }
@media (prefers-reduced-motion: reduce) { .kb, .kb *, .kb::backdrop { animation: none !important; } }
@media (forced-colors: active) {
  .kb mark { forced-color-adjust: none; color: CanvasText; text-decoration: underline; }
  .kb [aria-disabled="true"] { color: GrayText; }
}`;

const adopted = new WeakMap<object, Map<string, { readonly sheet: CSSStyleSheet; users: number }>>();

function adopt(root: DocumentOrShadowRoot, css: string): () => void {
  const sheets = adopted.get(root) ?? new Map();
  const entry = sheets.get(css) ?? { sheet: new CSSStyleSheet(), users: 0 };
  adopted.set(root, sheets.set(css, entry));
  if (entry.users++ === 0) {
    entry.sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, entry.sheet];
  }
  return () => {
    if (--entry.users > 0) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== entry.sheet);
  };
}

/**
 * Puts a widget in `parent` with its styles, and gives the function that takes both away. The sheets are
 * constructed ones, which a Content-Security-Policy allows where it forbids `<style>`.
 */
export function mount(parent: ParentNode, element: Element, ...styles: string[]): () => void {
  if (!parent?.append) throw new TypeError(`A widget needs an element to go in, but was given ${parent}`);
  parent.append(element);
  const root = element.getRootNode();
  const owner = root instanceof ShadowRoot ? root : document;
  return together(() => element.remove(), ...[BASE, ...styles].map((css) => adopt(owner, css)));
}
