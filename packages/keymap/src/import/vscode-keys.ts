import { chord, type Key, type Keys, type Modifier, splitKey, tryParseKeys } from "@keybook/core";

const modifiers = new Map<string, Modifier>([
  ["ctrl", "control"],
  ["shift", "shift"],
  ["alt", "meta"],
  ["cmd", "super"],
  ["win", "super"],
  ["meta", "super"],
]);

/** Scan codes and other names that core does not know, as on a US keyboard, each followed by its key. */
const names =
  `backquote \` minus - equal = bracketleft [ bracketright ] backslash \\ semicolon ; quote ' comma ,
period . slash / oem_1 ; oem_2 / oem_3 \` oem_4 [ oem_5 \\ oem_6 ] oem_7 ' oem_plus = oem_minus - oem_comma ,
oem_period . pausebreak <pause> numpadcomma <kp-separator> numpadseparator <kp-separator>`.split(/\s/);

/** Keys that have no other name here. */
const rare =
  /^(capslock|numlock|scrolllock|intl(backslash|ro|yen)|oem_(8|102)|abnt_c[12]|browser[a-z]+|media[a-z]+|audiovolume[a-z]+|launch\w+)$/;

function baseOf(word: string): string | undefined {
  if ([...word].length === 1) return word;
  const name = word.replace(/^\[(?:(?:key|digit)(.)|(.+))\]$/, "$1$2").replace(/^numpad_/, "numpad");
  const index = names.findIndex((each, position) => position % 2 === 0 && each === name);
  if (index >= 0) return names[index + 1];
  if (rare.test(name)) return `<${name}>`;
  const [key] = /^[a-z\d]+$/.test(name) ? (tryParseKeys(name, "pc") ?? []) : [];
  return key && splitKey(key).base;
}

function readChord(text: string, primary: Modifier | undefined): Key | undefined {
  const [, prefix = "", word = ""] = /^((?:(?:ctrl|shift|alt|cmd|win|meta)[+-])*)(.+)$/.exec(text) ?? [];
  const held = prefix.split(/[+-]/).flatMap((name) => modifiers.get(name) ?? []);
  const base = baseOf(word);
  return base === undefined
    ? undefined
    : chord(
        held.map((each) => (each === primary ? "mod" : each)),
        base,
      );
}

/** Reads `ctrl+k ctrl+[KeyC]`, with `Mod` for the modifier `primary`. Gives nothing for what is not keys. */
export function readVsCodeKeys(text: string, primary?: Modifier): Keys | undefined {
  const words = text.trim().toLowerCase().split(/\s+/);
  const keys = words.map((word) => readChord(word, primary));
  return words.length <= 100 && keys.every((key) => key !== undefined) ? keys : undefined;
}
