export const MENU_STYLES = `
.kb.kb-menu { position: fixed; inset: 0 auto auto 0; width: max-content; min-width: 12rem; max-width: min(28rem, 100vw - 1rem);
  margin: 0; padding: .3rem; overflow-y: auto; border: 1px solid var(--_border); border-radius: var(--_radius); outline: 0;
  background: var(--_background); box-shadow: var(--_shadow); user-select: none; -webkit-user-select: none;
  overscroll-behavior: contain; scrollbar-width: thin; animation: kb-enter .1s ease-out; }
.kb-item { display: flex; align-items: center; gap: .4rem; min-height: var(--_row); padding: 0 .5rem;
  border-radius: calc(var(--_radius) * .65); cursor: default; }
.kb .kb-item:is(:focus, [aria-expanded="true"]) { outline: 0; background: var(--_soft); }
.kb .kb-item:focus-visible { outline: 1px solid var(--_accent); outline-offset: -1px; }
.kb-item[aria-disabled="true"] { color: var(--_muted); }
.kb-item[aria-disabled="true"] > * { opacity: .7; }
/* What is drawn anew between a press and its release must not be what was pressed. */
.kb-item > * { pointer-events: none; }
.kb-item > .kb-name { flex: 1; min-width: 0; overflow-wrap: anywhere; }
.kb-item > .kb-shortcut { margin-inline-start: 1.5rem; }
.kb-mark { display: flex; flex: none; width: 1rem; }
.kb-mark > * { width: 1rem; height: 1rem; }
.kb-item[aria-checked="true"] > .kb-mark { color: var(--_accent); }
.kb-menu > [role="separator"], .kb-pane > [role="separator"] { margin: .3rem -.3rem; border-top: 1px solid var(--_border); }
.kb-pane-title { padding: .5rem .5rem .2rem; padding-inline-start: 1.9rem; color: var(--_muted); font-size: .86em; font-weight: 600; }
@media (forced-colors: active) { .kb .kb-item:is(:focus, [aria-expanded="true"]) { outline: 2px solid Highlight; outline-offset: -2px; } }`;

export const BAR_STYLES = `
.kb-bar { display: flex; flex-wrap: wrap; align-items: center; gap: 2px; padding: .25rem; border-radius: var(--_radius);
  background: var(--kb-bar-background, var(--_surface)); user-select: none; -webkit-user-select: none; }
.kb.kb-bar > .kb-control { display: inline-flex; align-items: center; justify-content: center; gap: .4rem; min-width: var(--_row);
  min-height: var(--_row); margin: 0; padding: 0 .65rem; border: 0; border-radius: calc(var(--_radius) * .75);
  background: none; color: inherit; font: inherit; cursor: default; }
.kb.kb-bar > .kb-control:hover:not([aria-disabled="true"]) { background: var(--_border); }
.kb.kb-bar > .kb-control:is([aria-expanded="true"], [aria-pressed="true"], [aria-checked="true"]) {
  background: var(--_soft); color: var(--_accent); box-shadow: inset 0 0 0 1px color-mix(in srgb, currentColor 35%, #0000); }
.kb-control > * { pointer-events: none; }
.kb-bar > [role="separator"] { height: 1.25rem; margin: 0 .25rem; border-inline-start: 1px solid var(--_edge); }
.kb-bar > span:not([role]) { padding: 0 .5rem; color: var(--_muted); }
@media (forced-colors: active) {
  .kb.kb-bar > .kb-control:is([aria-expanded="true"], [aria-pressed="true"], [aria-checked="true"]) { border: 2px solid Highlight; }
}`;
