declare const brand: unique symbol;

/**
 * One keystroke or mouse action: a string in Emacs notation with its modifiers in the order
 * `Mod-A-C-H-M-S-s-`, such as `C-x`, `M-RET` or `S-<left>`. Keys compare with `===`, index a `Map`, and
 * joined by spaces are read back by `parseKeys`. `C-i` and `TAB` are two spellings of one key: see `foldKey`.
 */
export type Key = string & { readonly [brand]: true };

/** A key sequence. */
export type Keys = readonly Key[];

/** Emacs's modifiers (`meta` is the Alt or Option key, `super` is Cmd or Windows), and the portable `mod`. */
export type Modifier = "mod" | "alt" | "control" | "hyper" | "meta" | "shift" | "super";

export type Platform = "mac" | "windows" | "linux";

export interface KeyParts {
  readonly modifiers: readonly Modifier[];
  /** One character, an ASCII key's name such as `RET`, or any other name in angle brackets. */
  readonly base: string;
}

const prefixes: Readonly<Record<Modifier, string>> = {
  mod: "Mod",
  alt: "A",
  control: "C",
  hyper: "H",
  meta: "M",
  shift: "S",
  super: "s",
};

const allModifiers = Object.keys(prefixes) as readonly Modifier[];

export const isAsciiName = (word: string): boolean => /^(RET|TAB|ESC|DEL|SPC|LFD|NUL)$/.test(word);

export const isCharacter = (word: string): boolean => /^.$/su.test(word);

/** The text between the angle brackets of a base, if it has them. */
export const nameOf = (base: string): string | undefined =>
  base.length > 2 && base[0] === "<" ? base.slice(1, -1) : undefined;

export const without = (modifiers: readonly Modifier[], unwanted: Modifier): Modifier[] =>
  modifiers.filter((modifier) => modifier !== unwanted);

/** The modifiers that a run of Emacs's prefixes, such as `C-M-`, stands for. */
export function modifiersIn(prefix: string): Modifier[] {
  const written = prefix.split("-");
  return allModifiers.filter((modifier) => written.includes(prefixes[modifier]));
}

/** Takes a key apart as it is written: `C-M-<left>` is `control`, `meta` and `<left>`. */
export function splitKey(key: Key): KeyParts {
  const base = key.replace(/^((Mod|[ACHMSs])-(?!$))+/, "");
  return { modifiers: modifiersIn(key.slice(0, -base.length)), base };
}

const characterNames: Readonly<Record<string, string>> = {
  "\t": "TAB",
  "\r": "RET",
  "\x1b": "ESC",
  " ": "SPC",
  "\x7f": "DEL",
};

/**
 * Puts a key together as Emacs notation would: the inverse of `splitKey`. The base may be any character,
 * so `joinKey([], "\x01")` is `C-a`. For a key as pressed on a keyboard, see `chord`.
 */
export function joinKey(modifiers: readonly Modifier[], base: string): Key {
  let name = characterNames[base] ?? base;
  if (name < " ") return joinKey([...modifiers, "control"], String.fromCharCode(name.charCodeAt(0) + 64));
  // ASCII has one control character for both cases of a letter.
  if (/^[A-Z]$/.test(name) && (modifiers.includes("control") || modifiers.includes("mod"))) {
    name = name.toLowerCase();
  }
  let prefix = "";
  for (const modifier of allModifiers) if (modifiers.includes(modifier)) prefix += `${prefixes[modifier]}-`;
  return (prefix + name) as Key;
}

/** The character that a key types (`SPC` a space, `C-a` U+0001), if it is one. */
export function keyCharacter(key: Key): string | undefined {
  const folded = foldKey(key);
  if (isCharacter(folded)) return folded;
  if (/^C-[@-_a-z]$/.test(folded)) return String.fromCharCode(folded.charCodeAt(2) & 31);
  return Object.keys(characterNames).find((character) => characterNames[character] === folded);
}

const controlNames: Readonly<Record<string, string>> = { i: "TAB", m: "RET", "[": "ESC" };

/** The character that makes the ASCII key `base` when typed with Control: `i` for `TAB`. */
export const controlLetter = (base: string): string | undefined =>
  Object.keys(controlNames).find((letter) => controlNames[letter] === base);

/** The ASCII key, `TAB`, `RET` or `ESC`, that Control makes of the character `base`. */
export const controlName = (base: string): string | undefined => controlNames[base];

/**
 * The one spelling that keymaps look a key up by. As in Emacs, `C-i` is `TAB`, `C-m` is `RET`, `C-[` is
 * `ESC`, `LFD` is `C-j` and `NUL` is `C-@`, with any other modifiers kept.
 */
export function foldKey(key: Key): Key {
  // A fast path, since every lookup comes here: the keys with a second spelling all end in one of these.
  if (!/[DLim[]$/.test(key)) return key;
  const { modifiers, base } = splitKey(key);
  if (base === "LFD") return joinKey(modifiers, "\n");
  if (base === "NUL") return joinKey(modifiers, "\0");
  const name = modifiers.includes("control") && controlName(base);
  return name ? joinKey(without(modifiers, "control"), name) : key;
}
