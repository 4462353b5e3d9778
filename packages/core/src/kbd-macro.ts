import { KeySyntaxError } from "./error.js";
import { readWord, splitWord, wordPattern } from "./kbd.js";
import { foldKey, joinKey, type Key } from "./key.js";

const maxKeys = 1_000_000;

function readMacroWord(word: string, text: string, position: number): Key[] {
  const command = /^<<(.+)>>$/.exec(word)?.[1];
  if (command)
    return ["M-x" as Key, ...[...command].map((character) => joinKey([], character)), "RET" as Key];

  const { modifiers, base } = splitWord(word);
  if (/^\^[@-_a-z]$/.test(base)) return [foldKey(joinKey([...modifiers, "control"], base.slice(1)))];
  if (/^\^.$/u.test(base)) return [joinKey([...modifiers, "control"], base.slice(1))];
  if (/^\\[0-7]+$/.test(base)) {
    const code = Number.parseInt(base.slice(1), 8);
    if (code > 0x10ffff) throw new KeySyntaxError("The octal code is not a character", text, position);
    return [foldKey(joinKey(modifiers, String.fromCodePoint(code)))];
  }
  if (modifiers.join() === "meta" && /^-?\d+$/.test(base))
    return [...base].map((digit) => joinKey(modifiers, digit));
  return readWord(word, text, position);
}

/**
 * Reads a keyboard macro: `kbd`'s notation, with repeats (`3*a`), comments (`REM`, `;;`), `^A`, octal
 * codes (`\101`), commands (`<<undo>>`) and numeric arguments (`M-12`).
 * @throws {KeySyntaxError} also for a macro of more than a million keys.
 */
export function readKbdMacro(text: string): Key[] {
  const keys: Key[] = [];
  const words = wordPattern();
  for (let match = words.exec(text); match; match = words.exec(text)) {
    const [, count = "", word = ""] = /^(\d+\*(?!$))?(.*)$/s.exec(match[0]) ?? [];
    if (word === "REM" || word.startsWith(";;")) {
      words.lastIndex = text.indexOf("\n", match.index) + 1 || text.length;
      continue;
    }
    const once = readMacroWord(word, text, match.index + count.length);
    const times = count ? Number.parseInt(count, 10) : 1;
    if (keys.length + times * once.length > maxKeys) {
      throw new KeySyntaxError(`The macro grows past ${maxKeys} keys`, text, match.index);
    }
    for (let done = 0; done < times; done++) for (const key of once) keys.push(key);
  }
  return keys;
}
