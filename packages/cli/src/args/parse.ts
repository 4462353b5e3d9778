import { UsageError } from "../errors.js";
import type { Flag } from "./flags.js";
import { didYouMean, notAChoice } from "./suggest.js";

/** A command line, checked against its command's flags. */
export interface Call {
  operands: string[];
  /** By long name, in the order given. A switch's value is a boolean. */
  flags: [name: string, value: string | boolean][];
}

/** What is known of a command without loading it: enough for help and for checking a call. */
export interface Command {
  operands: string;
  maxOperands: number;
  summary: string;
  details: string;
  flags: readonly Flag[];
  examples: readonly string[];
  /** Whether it does much work, and leaves nothing running once `run` ends. */
  isBatch?: boolean;
  /** Whether it reads its own flags and gives its own help. It gets all its words as operands. */
  readsOwnFlags?: boolean;
  /** `run` gives the exit code. */
  load(): Promise<{ run(call: Call): Promise<number> }>;
}

/** The last value given to a flag. */
export function flagValue(call: Call, name: string): string | undefined {
  const value = call.flags.findLast(([given]) => given === name)?.[1];
  return typeof value === "string" ? value : undefined;
}

/** Whether a switch is on. */
export function hasFlag(call: Call, name: string): boolean {
  return call.flags.findLast(([given]) => given === name)?.[1] === true;
}

function findFlag(written: string, word: string, flags: readonly Flag[]): [Flag, isOn: boolean] {
  const flag = flags.find(({ name, short }) => written === `--${name}` || written === `-${short}`);
  if (flag) return [flag, true];
  const negated = flags.find(({ name, value }) => !value && written === `--no-${name}`);
  if (negated) return [negated, false];
  const shown = word.replace(/=.*/s, "");
  const names = [...flags.map(({ name }) => `--${name}`), "--help"];
  throw new UsageError(`Unknown flag ${shown}${didYouMean(shown, names)}`);
}

function checkedValue(flag: Flag, written: string, value: string | undefined): string {
  if (!value) throw new UsageError(`${written} needs a value: ${flag.choices?.join(", ") ?? flag.value}`);
  if (flag.choices?.includes(value) === false) throw new UsageError(notAChoice(written, value, flag.choices));
  return value;
}

/** Reads the words after a command's name. The result is `undefined` when they ask for help. */
export function parseArguments(words: readonly string[], command: Command): Call | undefined {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const rest = words.slice(0, end);
  if (rest.includes("--help") || rest.includes("-h")) return undefined;
  const call: Call = { operands: [], flags: [] };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, written, attached] = /^(--[^=]+)(?:=(.*))?$/s.exec(word) ?? /^(-\w)(.+)?$/s.exec(word) ?? [];
    if (!written) {
      call.operands.push(word);
      continue;
    }
    const [flag, isOn] = findFlag(written, word, command.flags);
    if (flag.value) {
      const value = attached ?? (rest[0]?.startsWith("--") ? undefined : rest.shift());
      call.flags.push([flag.name, checkedValue(flag, written, value)]);
    } else if (attached === undefined) call.flags.push([flag.name, isOn]);
    else throw new UsageError(`${written} takes no value`);
  }
  call.operands.push(...words.slice(end + 1));
  const extra = call.operands[command.maxOperands];
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}"`);
  return call;
}
