import { formatKeyTokens, type Key, type NotationName, notations, speakKeys } from "@keybook/core";
import { MARKED_KEY } from "../format.js";
import { type Child, h } from "./dom.js";
import { settings } from "./settings.js";

const built = document.documentElement.dataset.notation ?? "";

/** Whether the pages were built with some or all keys as their author wrote them. */
const keepsWritten = /^(written|untranslated|texinfo)$/.test(built);

/** The notation that the pages were built in. */
const manualNotation = (Object.hasOwn(notations, built) && !keepsWritten ? built : "emacs") as NotationName;

/** The notation for keys that no source spells, such as our own. */
export const currentNotation = (): NotationName =>
  settings.notation === "default" || settings.notation === "written" ? manualNotation : settings.notation;

export const isHeld = (key: string): boolean => /^((Mod|[ACHMSs])-)+$/.test(key);

const spellings = new Map<string, string>();

function format(key: string, notation: NotationName): string {
  if (!isHeld(key)) return formatKeyTokens([key as Key], notation)[0]?.text ?? key;
  const tokens = formatKeyTokens([`${key}0` as Key], notation)[0]?.tokens ?? [];
  return tokens.reduce((all, { type, text }) => (type === "key" ? all : all + text), "");
}

/** What a page says of a key besides its spellings, in `data-keep` and `data-keyboard`. */
interface Hints {
  keep?: string | undefined;
  keyboard?: string | undefined;
}

/** The data files say nothing of each key, but have as `written` what the pages show. */
const USUAL_HINTS: Hints = keepsWritten ? { keep: "default" } : {};

const isKept = ({ keep }: Hints): boolean =>
  settings.notation === "written" || keep === "always" || keep === settings.notation;

/** A key for one platform is never spelled as on the other. */
function notationFor({ keyboard }: Hints): NotationName {
  const notation = currentNotation();
  const isPlatform = (name: string | undefined) => name === "pc" || name === "mac";
  return isPlatform(notation) && isPlatform(keyboard) ? keyboard : notation;
}

/** A keystroke, or modifiers alone, as the reader has chosen to see it. */
export function spell(key: string, written?: string, hints: Hints = USUAL_HINTS): string {
  if (isKept(hints)) return written || key;
  const notation = notationFor(hints);
  const id = `${notation} ${key}`;
  if (!spellings.has(id)) spellings.set(id, format(key, notation));
  return spellings.get(id) as string;
}

/** A title or a text from the data files, with its keys spelled. */
export const spellText = (marked: string): string =>
  marked.replace(MARKED_KEY, (_, key: string, written: string) => spell(key, written));

/** The same, with each key in an element that `respell` keeps up to date. */
export function spellNodes(marked: string): Child[] {
  return marked.split(MARKED_KEY).map((part, index, parts) => {
    if (index % 3 !== 1) return index % 3 === 0 && part;
    const written = parts[index + 1] || undefined;
    const attributes = {
      [isHeld(part) ? "data-held" : "data-key"]: part,
      "data-written": written,
      "data-keep": USUAL_HINTS.keep,
    };
    return h("span", attributes, spell(part, written));
  });
}

function respellOne(element: HTMLElement): void {
  const { dataset } = element;
  const { key, held, written, keep, keyboard } = dataset;
  const hints = { keep, keyboard };
  const stroke = key ?? held;
  // What is neither is a cap with one label in every notation.
  if (!stroke) dataset.label ??= element.textContent ?? "";
  const text = stroke
    ? spell(stroke, written, hints)
    : settings.notation === "written"
      ? written
      : dataset.label;
  if (element.textContent !== text) element.textContent = text ?? "";
  if (!key || element.localName !== "kbd") return;
  const asWritten = /[^ -~]/.test(written ?? "") ? speakKeys([key as Key], "mac") : text;
  const spoken = isKept(hints) ? (asWritten ?? null) : speakKeys([key as Key], notationFor(hints));
  // A label is only allowed, and only read, on an element with a role.
  element.role = spoken === text ? null : "img";
  element.ariaLabel = spoken === text ? null : spoken;
}

/** Respells the page's keys, but for the first `done`. Gives their number. */
export function respell(done = 0): number {
  const selector = "[data-key], [data-held], kbd[data-written]";
  const elements = [...document.querySelectorAll<HTMLElement>(selector)];
  for (const element of elements.slice(done)) {
    // A manual's own HTML may use `data-key` for something else.
    if (element.closest("kbd, .reader-sidebar, .initial, .initials")) respellOne(element);
  }
  return elements.length;
}
