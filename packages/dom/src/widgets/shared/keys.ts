import {
  type FormatOptions,
  formatKeys,
  formatKeyTokens,
  type Keys,
  type KeysInput,
  type Notation,
  type NotationName,
  speakKeys,
} from "@keybook/core";
import type { KeyContext } from "../context/types.js";
import { type Attributes, h } from "./dom.js";

/**
 * Makes the markup that manuals have: a `<kbd class="keys">` with a `<kbd>` for each keystroke, whose text is
 * exactly that of `formatKeys`. It has no styles and follows nothing.
 */
export function renderKeys(
  keys: KeysInput,
  notation?: NotationName | Notation,
  options?: FormatOptions,
): HTMLElement {
  const strokes = formatKeyTokens(keys, notation, options).flatMap(({ key, text }, index) => {
    const spoken = speakKeys([key], notation, options);
    // A label is only allowed, and only read, on an element with a role.
    const label = spoken === text ? {} : { role: "img", "aria-label": spoken };
    return [index > 0 && " ", h("kbd", { "data-key": key, ...label }, text)];
  });
  return h("kbd", { class: "keys" }, ...strokes);
}

export const keysOf = ({ options }: KeyContext, keys: KeysInput): HTMLElement =>
  renderKeys(keys, options.notation, options);

/** `keysOf`, with "then" drawn between the keys of a sequence. It is no part of the text, which stays `formatKeys`'s. */
export function sequenceOf(context: KeyContext, keys: KeysInput): HTMLElement {
  const element = keysOf(context, keys);
  const { notation } = context.options;
  // Those who read Emacs's or Vim's notation know what a space means.
  if (notation !== "pc" && notation !== "mac") return element;
  for (const space of [...element.childNodes].filter((node) => node instanceof Text))
    space.replaceWith(h("span", { class: "kb-then", "data-word": context.words.followedBy }, " "));
  return element;
}

export const textOf = ({ options }: KeyContext, keys: KeysInput): string =>
  formatKeys(keys, options.notation, options);

/** `aria-keyshortcuts` reads a space as "or", so it cannot hold a sequence. */
export const ariaShortcut = ({ options }: KeyContext, keys: Keys | undefined): string | undefined =>
  keys?.length === 1 ? formatKeys(keys, "aria", options) : undefined;

/** Tells a screen reader of a control's keys, without making them a part of its name. */
export const shortcutAttributes = (context: KeyContext, keys: Keys | undefined): Attributes => ({
  "aria-keyshortcuts": ariaShortcut(context, keys),
  "aria-description":
    keys && keys.length > 1 ? speakKeys(keys, context.options.notation, context.options) : undefined,
});
