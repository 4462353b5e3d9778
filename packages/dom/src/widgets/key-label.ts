import { type Keys, type KeysInput, parseKeys, tryParseKeys } from "@keybook/core";
import type { KeyContext } from "./context/types.js";
import { fill, h, setAttributes, together } from "./shared/dom.js";
import { follow } from "./shared/follow.js";
import { ariaShortcut, keysOf } from "./shared/keys.js";
import { mount } from "./shared/styles.js";

export { renderKeys } from "./shared/keys.js";

export interface KeyLabelOptions {
  /** Shows the best key of this command, or nothing while it has none. */
  readonly command?: string;
  /** Shows these keys, if there is no `command`. */
  readonly keys?: KeysInput;
  /** The button or link that the key stands for. It gets `aria-keyshortcuts` while that is a single key. */
  readonly control?: Element;
}

/**
 * Appends a label that follows the notation and the bindings, and gives the function that removes it.
 * @throws {KeySyntaxError} if `keys` is text that is not keys.
 */
export function keyLabel(parent: ParentNode, context: KeyContext, options: KeyLabelOptions): () => void {
  const { command, control } = options;
  const fixed = typeof options.keys === "string" ? parseKeys(options.keys) : options.keys;
  const element = h("span", { class: "kb kb-label" });
  function show(keys: Keys | undefined): void {
    fill(element, !!keys?.length && keysOf(context, keys));
    if (control) setAttributes(control, { "aria-keyshortcuts": ariaShortcut(context, keys) });
  }
  return together(
    mount(parent, element),
    follow(context, () => show(command === undefined ? fixed : context.whereIs(command)[0])),
    () => show(undefined),
  );
}

/**
 * Defines a custom element for labels: `<kb-keys command="save">` or `<kb-keys keys="Mod+S">`. Text that is not
 * keys is shown as written. A page can define a name only once.
 */
export function defineKeyLabel(context: KeyContext, name = "kb-keys"): void {
  customElements.define(
    name,
    class extends HTMLElement {
      static observedAttributes = ["command", "keys"];
      #stop: (() => void) | undefined;

      connectedCallback(): void {
        this.#stop?.();
        const text = this.getAttribute("keys") ?? "";
        const keys = tryParseKeys(text);
        fill(this, !keys && text);
        this.#stop = keyLabel(this, context, { command: this.getAttribute("command") ?? undefined, keys });
      }

      disconnectedCallback(): void {
        this.#stop?.();
        this.#stop = undefined;
      }

      attributeChangedCallback(): void {
        if (this.#stop) this.connectedCallback();
      }
    },
  );
}
