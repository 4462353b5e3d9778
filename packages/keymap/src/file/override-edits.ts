import type { Keys } from "@keybook/core";
import { type DescribedBinding, describeBindings } from "../describe.js";
import { pathOf } from "../keymap.js";
import { foldStep } from "../steps.js";
import type { Binding, Keymap, LookupOptions } from "../types.js";
import { identify } from "../walk.js";
import type { Override } from "./override-types.js";

/** The same text for all spellings of a sequence, and one that starts with that of each of its prefixes. */
export const idOf = (keys: Keys): string =>
  pathOf(keys)
    .map((step) => `${foldStep(step)} `)
    .join("");

/** Whether longer sequences can be bound beneath a change without altering anything else. */
const holdsKeys = ({ binding: { command, macro, keymap, filter } }: Override): boolean =>
  command === undefined && !macro && !keymap && !filter;

/** Adds changes, each in place of those that could not stand beside it. */
export function withOverrides(overrides: readonly Override[], added: readonly Override[]): Override[] {
  let kept = overrides.map((override) => ({ override, id: idOf(override.keys) }));
  for (const override of added) {
    const id = idOf(override.keys);
    kept = kept.filter(
      (other) =>
        other.override.keymap !== override.keymap ||
        (id.startsWith(other.id)
          ? id !== other.id && holdsKeys(other.override)
          : !other.id.startsWith(id) || holdsKeys(override)),
    );
    kept.push({ override, id });
  }
  return kept.map(({ override }) => override);
}

const INHERITED = ["when", "repeat", "inTextFields", "yieldToControls", "yieldTo"] as const;

const isSame = (first: unknown, second: unknown): boolean =>
  Array.isArray(first) && Array.isArray(second)
    ? first.length === second.length && first.every((item, index) => item === second[index])
    : first === second;

/** For each command, the condition and the rules that all its keys in a map agree on. */
export function conditionsOf(map: Keymap): Map<string, Binding> {
  const conditions = new Map<string, Binding>();
  for (const { binding } of describeBindings(map)) {
    if (!binding.command) continue;
    const earlier = conditions.get(binding.command) ?? binding;
    const shared = INHERITED.filter(
      (name) => binding[name] !== undefined && isSame(earlier[name], binding[name]),
    );
    conditions.set(binding.command, Object.fromEntries(shared.map((name) => [name, binding[name]])));
  }
  return conditions;
}

/** One command in one map. `base` is that map as it would be without its own changes. */
export interface Subject {
  readonly keymap: string;
  readonly base: Keymap;
  readonly command: string;
  readonly options: LookupOptions;
}

const pressOf = (keys: Keys, { options }: Subject): string => identify(pathOf(keys), options);

const defaultsOf = ({ base, command, options }: Subject): DescribedBinding[] =>
  describeBindings(base, options).filter(
    (row) => row.type === "command" && row.command === command && !row.through,
  );

export function withoutCommand(overrides: readonly Override[], subject: Subject): Override[] {
  const defaults = new Set(defaultsOf(subject).map(({ keys }) => pressOf(keys, subject)));
  return overrides.filter(
    ({ keymap, keys, binding: { command } }) =>
      keymap !== subject.keymap ||
      !(command === subject.command || (command === null && defaults.has(pressOf(keys, subject)))),
  );
}

export function withCommandKeys(
  overrides: readonly Override[],
  subject: Subject,
  wanted: readonly Keys[],
): Override[] {
  const { keymap, command } = subject;
  const presses = (list: readonly Keys[]): string[] => list.map((keys) => pressOf(keys, subject));
  const overlaps = (keys: Keys, others: readonly string[]): boolean => {
    const press = `${pressOf(keys, subject)} `;
    return others.some((other) => press.startsWith(`${other} `) || `${other} `.startsWith(press));
  };
  const defaults = defaultsOf(subject);
  const [usual, chosen] = [presses(defaults.map(({ keys }) => keys)), presses(wanted)];
  const rest = withoutCommand(overrides, subject).filter(
    (other) => other.keymap !== keymap || !overlaps(other.keys, chosen),
  );
  const taken = presses(rest.filter((other) => other.keymap === keymap).map(({ keys }) => keys));
  const dropped = defaults.filter(({ keys }) => !overlaps(keys, [...chosen, ...taken]));
  const [args, ...others] = new Set(defaults.map(({ binding }) => JSON.stringify(binding.args)));
  const binding = args && others.length === 0 ? { command, args: JSON.parse(args) } : { command };
  return withOverrides(rest, [
    ...dropped.map(({ keys }) => ({ keymap, keys, binding: { command: null } })),
    ...wanted
      .filter((keys) => !usual.includes(pressOf(keys, subject)))
      .map((keys) => ({ keymap, keys, binding })),
  ]);
}
