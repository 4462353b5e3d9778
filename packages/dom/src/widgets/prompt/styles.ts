export const STYLES = `
.kb-prompt-line { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 0 .6rem; min-height: 3.25rem;
  padding: .35rem .6rem; padding-inline-start: 1rem; font-size: max(1.14em, 16px); }
.kb-prompt-line label { max-width: 100%; padding: .4rem 0; color: var(--_muted); overflow-wrap: anywhere; }
.kb-prompt-entry { display: flex; flex: 1 1 11rem; align-items: center; min-width: 0; }
.kb.kb-prompt .kb-prompt-entry input { flex: 1; width: 0; height: 2.5rem; margin: 0; padding: 0; border: 0; outline: 0;
  background: none; box-shadow: none; color: inherit; font: inherit; caret-color: var(--_accent); }
@media (pointer: fine) and (min-width: 30rem) { .kb.kb-prompt .kb-touch { display: none; } }
.kb-prompt.kb-question label { color: inherit; }
.kb.kb-prompt:focus-visible { outline: 0; }
.kb-prompt-status { flex: none; padding: .45rem 1rem; border-top: 1px solid var(--_border); background: var(--_surface);
  color: var(--_muted); font-size: .86em; overflow-wrap: anywhere; }
.kb-prompt-status:empty { padding: 0; border: 0; }
.kb-prompt-status[data-type="error"] { color: var(--_danger); }
.kb-prompt-status[data-type="none"] { padding: 1.5rem 1rem; background: none; font-size: 1em; text-align: center; }`;
