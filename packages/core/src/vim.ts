import { toCapital } from "./case.js";
import {
  controlName,
  isAsciiName,
  isCharacter,
  joinKey,
  type Key,
  type KeyParts,
  type Modifier,
  nameOf,
  without,
} from "./key.js";
import { knownBase, startsVerbatim } from "./names.js";

/** Vim's name for each key that it calls otherwise than we do. A name that two keys share is read as the first. */
export const vimNames: Readonly<Record<string, string>> = {
  "<return>": "CR",
  "<tab>": "Tab",
  "<escape>": "Esc",
  "<backspace>": "BS",
  "<delete>": "Del",
  "<prior>": "PageUp",
  "<next>": "PageDown",
  "<kp-add>": "kPlus",
  "<kp-subtract>": "kMinus",
  "<kp-decimal>": "kPoint",
  "<mouse-1>": "LeftMouse",
  "<mouse-2>": "MiddleMouse",
  "<mouse-3>": "RightMouse",
  "<double-mouse-1>": "2-LeftMouse",
  "<triple-mouse-1>": "3-LeftMouse",
  "<wheel-up>": "ScrollWheelUp",
  "<wheel-down>": "ScrollWheelDown",
  "<wheel-left>": "ScrollWheelLeft",
  "<wheel-right>": "ScrollWheelRight",
  RET: "CR",
  TAB: "Tab",
  ESC: "Esc",
  DEL: "BS",
  SPC: "Space",
  LFD: "NL",
  NUL: "Nul",
  "<": "lt",
};

const modifierLetters: Readonly<Record<string, Modifier>> = {
  c: "control",
  s: "shift",
  m: "meta",
  a: "meta",
  d: "super",
  t: "alt",
  h: "hyper",
};

/** One spelling for what Vim takes as one key: `<S-a>` is `A`, `<M-S-x>` is `<M-X>`, `<backtab>` is `<S-Tab>`. */
export function asInVim({ modifiers, base }: KeyParts): KeyParts {
  if (base === "<backtab>") return { modifiers: [...modifiers, "shift"], base: "<tab>" };
  if (base === "<deletechar>") return { modifiers, base: "<delete>" };
  const name = nameOf(base);
  const plain = name && isCharacter(name) && modifiers.length > 0 ? name : base;
  const isShiftedLetter =
    modifiers.includes("shift") && !modifiers.includes("control") && toCapital(plain) !== plain;
  return isShiftedLetter
    ? { modifiers: without(modifiers, "shift"), base: toCapital(plain) }
    : { modifiers, base: plain };
}

function namedBase(name: string): string {
  const small = name.toLowerCase();
  if (small === "bar") return "|";
  if (small === "bslash") return "\\";
  if (small === "leader" || small === "localleader") return `<${small}>`;
  const own = Object.keys(vimNames).find((base) => vimNames[base]?.toLowerCase() === small);
  return own ?? knownBase(small) ?? knownBase(small.replace(/^k/, "kp-")) ?? `<${name}>`;
}

function bracketedKey(prefix: string, name: string, isVerbatim: boolean): Key {
  const modifiers = [...prefix.toLowerCase()].flatMap((letter) => modifierLetters[letter] ?? []);
  if (isCharacter(name) && modifiers.length > 0) {
    const parts = asInVim({ modifiers, base: name });
    const small = name.toLowerCase();
    const isOwnKey = modifiers.includes("control") && controlName(small);
    return joinKey(parts.modifiers, isOwnKey ? `<${small}>` : parts.base);
  }
  if (isVerbatim) return joinKey(modifiers, isAsciiName(name) ? name : `<${name}>`);
  return joinKey(modifiers, namedBase(name));
}

/**
 * Reads Vim's notation, in which each character is a key unless it is in angle brackets. As in Vim, a `<` that
 * opens no brackets is the key itself. Spaces only separate keys, as in the `<C-w> v` of many manuals.
 */
export function scanVim(text: string): Key[] {
  const keys: Key[] = [];
  let isVerbatim = false;
  const pattern = /<((?:[acdhmst]-)*)([\p{L}\d][^<>\t\n\r\f]*|(?<=-)[^ \t\n\r\f]|\[)>|[^ \t\n\r\f]/giu;
  for (const [whole, prefix = "", name] of text.matchAll(pattern)) {
    const key: Key = name === undefined ? joinKey([], whole) : bracketedKey(prefix, name, isVerbatim);
    keys.push(key);
    isVerbatim ||= startsVerbatim(key.slice(key.indexOf("<")));
  }
  return keys;
}
