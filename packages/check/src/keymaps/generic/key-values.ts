import type { Platform } from "@keybook/core";
import { type Data, itemsOf, membersOf, textOf } from "../model/data.js";
import { MODIFIERS } from "../model/key-names.js";
import { PLATFORMS, platformsCalled } from "../model/platforms.js";
import { isCharacter, readStrokes } from "../model/spelling.js";
import { fieldsOf, plainName } from "./fields.js";

/** Keys as a file gives them, not yet read. */
export interface WrittenKeys {
  readonly place: Data;
  /** One text, or a list, which may be a sequence or a choice of keys. */
  readonly texts: readonly string[];
  readonly platforms?: readonly Platform[] | undefined;
}

/** The ways of saying that a command has no key, or that a key has no command. */
export const meansNone = (text: string): boolean =>
  /^(|<?(none|null|nop|no_?op|disabled?|unbound|unbind|unset!?|false)>?)$/i.test(text);

/** The keys of a text that gives a choice, as `q, ctrl+c` and `j/down` do. Any other text is one choice. */
export function choicesIn(text: string): string[] {
  if (readStrokes(text)?.length === 1) return [text];
  const choices = text.split(/(?<=[^\s+,-]|\s[+-])(?:,\s*|\s+\|\|?\s+|\s+or\s+)(?=\S)/);
  const alternatives = text.split(/[|/]/);
  if (alternatives.length > 1 && alternatives.every((each) => readStrokes(each)?.length === 1))
    return alternatives;
  return choices.every((choice) => readStrokes(choice)) ? choices : [text];
}

/**
 * How sure it is that a text is keys, from 0 to 1. A character or a chord is. A name such as `up` or `delete`
 * may be a command as well, and a short word such as `gg` may be anything.
 */
export function keyLikeness(text: string): number {
  const likeness = choicesIn(text).map((choice) => {
    const strokes = readStrokes(choice);
    if (!strokes) return 0;
    const isChord = strokes.some(({ modifiers }) => modifiers.length > 0) || /<.+>|^f\d+$/i.test(choice);
    if (isChord || choice.split(/\b \b/).every(isCharacter)) return 1;
    return strokes.length === choice.split(" ").length ? 0.5 : 0.25;
  });
  return Math.max(...likeness);
}

function modifiersOf(record: Data): string {
  const listed = fieldsOf(record, "modifiers").flatMap(({ value }) => itemsOf(value).map(textOf));
  const flagged = membersOf(record).flatMap(({ name, value }) => {
    const modifier = name.replace(/_?key$/i, "").toLowerCase();
    return value.type === "boolean" && value.value && MODIFIERS.has(modifier) ? [modifier] : [];
  });
  const words = [...listed, ...flagged].join(" ").match(/[$\w]+/g) ?? [];
  return words.map((word) => (meansNone(word) ? "" : `${word}+`)).join("");
}

/** The text of one key: a string, a digit, `{ code = "x", modifiers = "CONTROL" }`, `{ Ctrl: "x" }` or `{ F: 1 }`. */
function keyText(node: Data): string | undefined {
  if (node.type === "string") return node.value;
  if (node.type === "number") return /^\d$/.test(`${node.value}`) ? `${node.value}` : undefined;
  if (node.type === "array") {
    const presses = node.items.map(keyText);
    return presses.length > 0 &&
      presses.every((press) => press && (keyLikeness(press) > 0 || MODIFIERS.has(press.toLowerCase())))
      ? joinPresses(presses as string[])
      : undefined;
  }
  const [only, other] = membersOf(node);
  const inner =
    only && !other ? (only.value.type === "number" ? `${only.value.value}` : keyText(only.value)) : undefined;
  const tag = plainName(only?.name ?? "");
  if (inner && tag === "char") return inner;
  if (inner && tag === "f" && /^\d+$/.test(inner)) return `f${inner}`;
  if (inner && /^(ctrl|alt|shift)$/.test(tag)) return `${tag}+${inner}`;
  const [key] = fieldsOf(node, "keys");
  const isOnlyKey = membersOf(node).every(
    (member) =>
      member === key || member.value.type === "boolean" || fieldsOf(node, "modifiers").includes(member),
  );
  const text = key && isOnlyKey && key.value.type !== "array" ? keyText(key.value) : undefined;
  return text && modifiersOf(node) + text;
}

/** Presses as one sequence. */
export const joinPresses = (presses: readonly string[]): string =>
  presses.map((press) => ({ " ": "space", "\t": "tab", "\n": "enter" })[press] ?? press).join(" ");

/** The keys in a value that is one key or a list of keys. */
export function keysIn(place: Data, prefix = ""): WrittenKeys | undefined {
  const texts = place.type === "null" ? [] : itemsOf(place).map(keyText);
  if (!texts.every((text) => text !== undefined)) return undefined;
  return { place, texts: texts.filter((text) => !meansNone(text)).map((text) => prefix + text) };
}

/** The keys of a record, if it has a field for them: its usual keys, and those for one platform or another. */
export function keysOfRecord(record: Data): WrittenKeys[] {
  const modifiers = modifiersOf(record);
  const special = membersOf(record).flatMap(({ name, value }) => {
    const platforms = platformsCalled(
      plainName(name).replace(/^(key|default)|(keys?|shortcut|accelerator)$/g, ""),
    );
    const keys = platforms && keysIn(value, modifiers);
    return keys ? [{ ...keys, platforms }] : [];
  });
  const candidates = fieldsOf(record, "keys").map(({ name, value }) => {
    const keys = keysIn(value, modifiers);
    // VSCodeVim lists the presses of one sequence.
    if (keys && name === "before") return [{ ...keys, texts: [joinPresses(keys.texts)] }];
    // The field may itself be a table of platforms.
    return keys ? [keys] : keysOfRecord(value).filter((each) => each.platforms);
  });
  // Some records have their name in `key`, and their keys in another field.
  const isReadable = (list: readonly WrittenKeys[]): boolean =>
    list.some(({ texts }) => texts.some(keyLikeness));
  const usual = candidates.find(isReadable) ?? candidates.find((list) => list.length > 0) ?? [];
  const others = PLATFORMS.filter((each) => !special.some(({ platforms }) => platforms.includes(each)));
  return [...usual.map((keys) => (special.length > 0 ? { ...keys, platforms: others } : keys)), ...special];
}
