export const STYLES = `
.kb.kb-modal.kb-palette { margin-top: min(16dvh, 9rem); }
.kb-palette-line { position: relative; display: flex; flex: none; align-items: center; gap: .65rem; height: 3.5rem; padding-inline: 1rem .625rem; }
.kb-palette-line > .kb-glyph { width: 1.125rem; height: 1.125rem; color: var(--_muted); }
.kb.kb-palette input { flex: 1; width: 0; height: 100%; margin: 0; padding: 0; border: 0; outline: 0; background: none; box-shadow: none;
  color: inherit; font: inherit; font-size: max(1.14em, 16px); caret-color: var(--_accent); }
.kb.kb-palette .kb-crumb { flex: 0 1 auto; gap: .15rem; max-width: 45%; min-height: calc(var(--_row) - .25rem); margin-inline-start: -.25rem; padding-inline: .25rem .6rem;
  border: 0; background: var(--_soft); color: var(--_accent); }
.kb-crumb > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.kb-palette-line:has(> .kb-crumb:not([hidden])) > .kb-glyph { display: none; }
.kb-palette-line[data-loading="true"]::after { content: ""; position: absolute; z-index: 1; inset: auto 0 -1px; height: 2px;
  background: linear-gradient(90deg, #0000, var(--_accent), #0000) -50% 0 / 30% 100% no-repeat; animation: kb-sweep 1.1s .15s linear infinite; }
@keyframes kb-sweep { to { background-position-x: 150%; } }
@media (prefers-reduced-motion: reduce) { .kb-palette-line[data-loading="true"]::after { background: var(--_edge); animation: none; } }
.kb-palette .kb-options { max-height: min(26rem, 58dvh); padding: .375rem .5rem .5rem; }
.kb-palette .kb-group-title { padding-inline: .5rem; font-size: .82em; font-weight: 550; }
.kb-palette [role="group"] + .kb-option:not(.kb-option + *) { margin-top: .5rem; }
.kb-palette .kb-option { gap: .7rem; height: max(2.5rem, var(--_row)); padding-inline: .5rem; border-radius: var(--_radius); white-space: nowrap; }
/* What is drawn anew between a press and its release must not be what was pressed. */
.kb-palette .kb-option > * { pointer-events: none; }
.kb-palette .kb-name { font-weight: 500; }
.kb-palette .kb-icon { display: grid; flex: none; place-items: center; width: 1.125rem; height: 1.125rem; overflow: visible; color: var(--_muted); line-height: 1; }
.kb-palette .kb-icon :is(svg, img) { display: block; width: 1.125rem; height: 1.125rem; }
.kb-palette [aria-selected="true"] > .kb-icon { color: var(--_accent); }
.kb-palette .kb-option > .kb-glyph { margin-inline-start: auto; color: var(--_muted); }
.kb-palette .kb-option > .keys + .kb-glyph { margin-inline-start: -.35rem; }
.kb.kb-palette kbd.keys > kbd { display: inline-block; min-width: 1.85em; padding-block: 0; line-height: 1.7; text-align: center;
  border-color: var(--_border); border-bottom-width: 1px; color: var(--_muted); }
.kb-palette-status { flex: none; padding: 2.25rem 1rem; border-top: 1px solid var(--_border); color: var(--_muted); text-align: center; overflow-wrap: anywhere; }
.kb-palette-status[data-type="error"] { padding-block: .6rem; color: var(--_danger); text-align: start; }
.kb-palette-keys { display: flex; flex: none; gap: 1.25rem; padding: .5rem 1rem; border-top: 1px solid var(--_border); background: var(--_surface);
  color: var(--_muted); font-size: .86em; }
.kb-palette-keys > :last-child { margin-inline-start: auto; }
.kb-palette-keys .keys { margin-inline-end: .4rem; }
@media (max-width: 30rem) { .kb.kb-modal.kb-palette { margin-top: .75rem; } }
@media (hover: none) { .kb-palette-keys, .kb-palette .kb-option > .keys { display: none; } .kb-palette .kb-option > .keys + .kb-glyph { margin-inline-start: auto; } }
@media (max-height: 26rem) { .kb-palette-keys { display: none; } }`;
