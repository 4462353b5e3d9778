import { compareKeys, type Keys } from "@keybook/core";
import { bindingsAfter, type DescribedBinding, type Keymaps, lookup } from "@keybook/keymap";
import { mapsOf, scopesOf } from "../input/loop-scopes.js";
import { on } from "../input/on.js";
import type { KeyContext } from "./context/types.js";
import { fill, h, together } from "./shared/dom.js";
import { batched } from "./shared/follow.js";
import { keysOf } from "./shared/keys.js";
import { mount } from "./shared/styles.js";

export interface HintOptions {
  /** Milliseconds for which a prefix waits before the panel shows. Default: 400. */
  readonly delay?: number;
}

const STYLES = `
.kb.kb-hints { position: fixed; inset: auto 0 1rem; width: fit-content; max-width: min(64rem, 100vw - 1.5rem); max-height: 55dvh;
  margin: 0 auto; padding: 0; overflow: auto; border: 1px solid var(--_border); border-radius: calc(var(--_radius) * 1.5);
  background: var(--_background); box-shadow: var(--_shadow); scrollbar-width: thin; animation: kb-enter .12s ease-out; }
.kb-hints > div { display: flex; align-items: center; gap: .6rem; padding: .55rem 1rem; border-bottom: 1px solid var(--_border);
  background: var(--_surface); color: var(--_muted); }
.kb.kb-hints ul { width: calc(var(--_columns) * 15rem + 2rem); max-width: 100%; margin: 0; padding: .6rem 1rem; columns: 13rem; gap: 1rem; list-style: none; }
.kb.kb-hints li { display: flex; align-items: center; gap: .6rem; margin: 0; padding: .2rem 0; break-inside: avoid; }
.kb-hints li > :first-child { flex: none; min-width: 3.75rem; text-align: end; }
.kb-hints .kb-name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.kb-hints .kb-more { color: var(--_accent); }`;

const ROWS_IN_A_COLUMN = 6;

function rowOf(context: KeyContext, row: DescribedBinding): HTMLElement {
  const { words } = context;
  const isPrefix = row.type === "prefix";
  const title = isPrefix
    ? `${row.prompt ?? words.prefix}…`
    : (row.binding.label ?? (row.type === "command" ? context.describe(row.command).title : words.macro));
  return h(
    "li",
    {},
    h(
      "span",
      {},
      keysOf(context, row.keys.slice(-1)),
      row.through && " – ",
      row.through && keysOf(context, [row.through]),
    ),
    h("span", { class: isPrefix ? "kb-name kb-more" : "kb-name" }, title),
  );
}

/**
 * Shows the keys that may follow a pending prefix, or that a transient map with a prompt offers, in a panel that
 * never takes the focus. With `bindKeys`, give that `onPending: context.setPending`.
 * @returns a function that stops this.
 */
export function keyHints(context: KeyContext, { delay = 400 }: HintOptions = {}): () => void {
  const { loop } = context;
  const element = h("section", {
    class: "kb kb-hints",
    popover: "manual",
    tabindex: 0,
    "aria-label": context.words.hints,
    "aria-live": "polite",
  });
  let scopes: Keymaps[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unmount: (() => void) | undefined;

  function awaited():
    | { readonly keys: Keys; readonly maps: Keymaps; readonly prompt?: string | undefined }
    | undefined {
    const state = loop?.getSnapshot();
    const keys = state?.pending.length ? state.pending : context.getSnapshot().pending;
    const [transient] = state?.transient ?? [];
    if (keys.length === 0)
      return transient?.prompt ? { keys, maps: transient, prompt: transient.prompt } : undefined;
    const maps = [
      ...new Set([state?.transient ?? [], scopes.flat(), state?.maps ?? [], context.maps()].flat()),
    ];
    const found = lookup(maps, keys, context.options);
    return { keys, maps, prompt: found.type === "prefix" ? found.prompt : undefined };
  }

  function hide(): void {
    clearTimeout(timer);
    unmount?.();
    timer = unmount = undefined;
  }

  function show(): void {
    const { keys = [], maps = [], prompt } = awaited() ?? {};
    const rows = bindingsAfter(maps, keys, context.options)
      .filter((row) => row.type !== "command" || context.isEnabled(row.command))
      .sort((first, second) => compareKeys(first.keys, second.keys));
    if (rows.length === 0) {
      hide();
      return;
    }
    if (!unmount) {
      unmount = mount(document.body, element, STYLES);
      element.showPopover();
    }
    element.style.setProperty("--_columns", String(Math.ceil(rows.length / ROWS_IN_A_COLUMN)));
    const heading = h("div", {}, keys.length > 0 && keysOf(context, keys), prompt ?? context.words.hints);
    fill(element, heading, h("ul", {}, ...rows.map((row) => rowOf(context, row))));
  }

  function update(): void {
    if (!awaited()) hide();
    else if (unmount) show();
    else timer ??= setTimeout(show, delay);
  }

  // Taking the focus would cancel the prefix.
  element.addEventListener("mousedown", (event) => event.preventDefault());
  return together(
    batched(loop ? [context.subscribe, loop.subscribe] : [context.subscribe], update),
    loop &&
      on(
        window,
        "keydown",
        (event) => {
          scopes = mapsOf(scopesOf(event, loop));
        },
        { capture: true },
      ),
    hide,
  );
}
