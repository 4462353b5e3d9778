import type { KeyContext } from "./context/types.js";
import { fill, h, together } from "./shared/dom.js";
import { batched } from "./shared/follow.js";
import { keysOf } from "./shared/keys.js";
import { mount } from "./shared/styles.js";

const STYLES = `
.kb-echo { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem; min-height: 2rem; padding: .25rem .75rem; overflow-wrap: anywhere; }
.kb.kb-echo[data-type="error"] { color: var(--_danger); }`;

/** Appends a status line with the loop's messages and errors and the keys typed so far, and gives its remover. */
export function echoArea(parent: ParentNode, context: KeyContext): () => void {
  const { loop } = context;
  const element = h("div", { class: "kb kb-echo", role: "status" });
  let drawn = "";
  function draw(): void {
    const { message, prompt, prefixKeys = [], pending = [] } = loop?.getSnapshot() ?? {};
    const keys = [...prefixKeys, ...pending, ...context.getSnapshot().pending];
    // A screen reader reads the line out each time that it is filled.
    const looks = JSON.stringify([message, prompt, keys, keys.length && context.getSnapshot().revision]);
    if (looks === drawn) return;
    drawn = looks;
    element.dataset.type = message?.type ?? "";
    fill(element, keys.length > 0 && keysOf(context, keys), message?.text ?? prompt);
  }
  draw();
  return together(
    mount(parent, element, STYLES),
    batched(loop ? [context.subscribe, loop.subscribe] : [context.subscribe], draw),
  );
}
