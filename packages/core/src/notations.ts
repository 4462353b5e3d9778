import { type Dialect, dialects, type ReadableNotationName } from "./dialects.js";
import type { Modifier, Platform } from "./key.js";
import { macDialect } from "./mac.js";
import { vimNames } from "./vim.js";

export type NotationName = ReadableNotationName | "texinfo" | "aria";

/** How keys are written. To make your own, spread one of `notations` and change what differs. */
export interface Notation extends Dialect {
  readonly modifiers: Readonly<Record<Exclude<Modifier, "mod">, string>>;
  /** What follows each modifier. */
  readonly joiner: string;
  /** What stands between the keys of a sequence. Default: a space. */
  readonly separator?: string;
  /**
   * The label of a named key that `keys` lacks. `known` is false for a name that must keep its spelling.
   * Default: the name in angle brackets.
   */
  readonly name?: (name: string, known: boolean) => string;
  /** Whether modifiers stand inside a name's angle brackets. */
  readonly modifiersInside?: boolean;
  /** What stands before and after the whole sequence. */
  readonly around?: readonly [string, string];
  /** The platform that decides `Mod` when the caller names none. Default: one where it is Ctrl. */
  readonly platform?: Platform;
  /** Spoken names for modifiers, where they are not Emacs's. */
  readonly spoken?: Readonly<Partial<Record<Modifier, string>>>;
}

const asciiLabels = (label: (name: string) => string): Record<string, string> =>
  Object.fromEntries(["RET", "TAB", "ESC", "DEL", "SPC", "LFD", "NUL"].map((name) => [name, label(name)]));

const escapeTexinfo = (text: string): string => text.replace(/[@{}]/g, "@$&");

function titleName(name: string, known: boolean): string {
  if (!known) return `<${name}>`;
  return name
    .replace(/^kp-(.)/, (_, first: string) => `numpad${first.toUpperCase()}`)
    .replace(/(?<=^|-)[a-z]/g, (first) => first.toUpperCase());
}

function builtInNotations(): Record<NotationName, Notation> {
  const emacs: Notation = {
    modifiers: { alt: "A", control: "C", hyper: "H", meta: "M", shift: "S", super: "s" },
    joiner: "-",
  };
  const pc: Notation = {
    ...dialects.pc,
    modifiers: {
      alt: "EmacsAlt",
      hyper: "Hyper",
      control: "Ctrl",
      meta: "Alt",
      shift: "Shift",
      super: "Super",
    },
    joiner: "+",
    keys: {
      "<return>": "Enter",
      "<tab>": "Tab",
      "<escape>": "Esc",
      "<backspace>": "Backspace",
      "<prior>": "PageUp",
      "<next>": "PageDown",
      "<print>": "PrintScreen",
      RET: "Enter",
      TAB: "Tab",
      ESC: "Esc",
      DEL: "Backspace",
      SPC: "Space",
    },
    name: titleName,
    spoken: { alt: "Emacs Alt", meta: "Alt" },
  };
  const glyphs = macDialect.keys;
  return {
    emacs,
    "emacs-classic": { ...emacs, modifiersInside: true },
    naked: {
      ...emacs,
      ...dialects.naked,
      modifiers: emacs.modifiers,
      name: (name) => (name.includes(" ") ? `<${name}>` : name),
    },
    info: {
      ...emacs,
      keys: asciiLabels((name) => `<${name}>`),
      name: (name, known) => `<${known ? name.toUpperCase() : name}>`,
    },
    pc,
    mac: {
      ...dialects.mac,
      modifiers: macDialect.modifiers,
      joiner: "",
      keys: {
        ...glyphs,
        RET: glyphs["<return>"],
        TAB: glyphs["<tab>"],
        ESC: glyphs["<escape>"],
        DEL: glyphs["<backspace>"],
        SPC: "Space",
      },
      name: titleName,
      platform: "mac",
      spoken: { meta: "Option", super: "Command" },
    },
    vim: {
      ...dialects.vim,
      modifiers: { alt: "T", hyper: "H", control: "C", meta: "M", shift: "S", super: "D" },
      joiner: "-",
      separator: "",
      keys: Object.fromEntries(Object.entries(vimNames).map(([base, name]) => [base, `<${name}>`])),
      name: (name, known) => `<${known ? titleName(name, known).replace(/^Numpad/, "k") : name}>`,
      spoken: { meta: "Alt", super: "Command" },
    },
    texinfo: {
      ...emacs,
      // In capitals, `<tab>` would be read back as the ASCII key.
      keys: {
        ...asciiLabels((name) => `@key{${name}}`),
        "<tab>": "@key{Tab}",
        "@": "@@",
        "{": "@{",
        "}": "@}",
      },
      name: (name, known) => (known ? `@key{${name.toUpperCase()}}` : `<${escapeTexinfo(name)}>`),
      around: ["@kbd{", "}"],
    },
    aria: {
      ...pc,
      modifiers: { ...pc.modifiers, control: "Control", super: "Meta" },
      keys: {
        ...pc.keys,
        "<escape>": "Escape",
        "<left>": "ArrowLeft",
        "<right>": "ArrowRight",
        "<up>": "ArrowUp",
        "<down>": "ArrowDown",
        "<menu>": "ContextMenu",
        ESC: "Escape",
        "+": "Plus",
      },
      name: (name, known) => (known ? titleName(name, known) : name),
    },
  };
}

/** The built-in notations, by name. */
export const notations: Readonly<Record<NotationName, Notation>> = /* @__PURE__ */ builtInNotations();
