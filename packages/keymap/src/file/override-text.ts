import { JsonError } from "../json/error.js";
import { jsonProperties } from "../json/expect.js";
import { parseJson } from "../json/parse.js";
import { inline, type PrintableMember, print } from "../json/print.js";
import type { JsonOptions } from "../json/types.js";
import type { Keymap } from "../types.js";
import type { Override } from "./override-types.js";
import { membersOf } from "./parse.js";
import { type FindKeymap, readBinding, readSequence } from "./read-binding.js";
import { checkVersion, VERSION } from "./version.js";
import { writeBinding } from "./write-binding.js";

export function readOverrides(text: string, options: JsonOptions, find: FindKeymap): Override[] {
  const root = parseJson(text, options);
  checkVersion(root);
  const { overrides } = jsonProperties(root, ["version", "overrides"]);
  if (!overrides) throw new JsonError('"overrides" is missing', root);
  return membersOf(overrides).flatMap(({ name: keymap, value }) =>
    membersOf(value).map((member) => ({
      keymap,
      keys: readSequence(member.name, member),
      binding: readBinding(member.value, find),
    })),
  );
}

export function writeOverrides(overrides: readonly Override[], names: ReadonlyMap<Keymap, string>): string {
  const byMap = new Map<string, PrintableMember[]>();
  for (const { keymap, keys, binding } of overrides) {
    const name = keys.join(" ");
    const members = byMap.get(keymap) ?? [];
    members.push({ name, value: writeBinding(binding, `${name} in ${keymap}`, { names }) });
    byMap.set(keymap, members);
  }
  return print([
    { name: "version", value: inline(VERSION) },
    { name: "overrides", value: [...byMap].map(([name, value]) => ({ name, value })) },
  ]);
}
