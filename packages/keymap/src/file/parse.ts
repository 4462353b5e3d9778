import { type NotationName, notations, type Platform } from "@keybook/core";
import { JsonError, quote } from "../json/error.js";
import { expectJson, jsonProperties, stringOf } from "../json/expect.js";
import { parseJson } from "../json/parse.js";
import { didYouMean } from "../json/suggest.js";
import type { JsonMember, JsonNode, JsonOptions, JsonPosition } from "../json/types.js";
import { keymap } from "../keymap.js";
import type { Step } from "../steps.js";
import type { Keymap } from "../types.js";
import { aliasCycle } from "./commands.js";
import { checkParents, checkSize } from "./limits.js";
import { PLATFORMS } from "./platforms.js";
import { bindMember, type FindKeymap, readBinding } from "./read-binding.js";
import type { CommandInfo, KeymapFile } from "./types.js";
import { checkVersion } from "./version.js";

export const membersOf = (node: JsonNode | undefined): readonly JsonMember[] =>
  node ? expectJson(node, "object").members : [];

/** The members of a table in which a name may stand once. */
export function namedMembers(node: JsonNode | undefined): Map<string, JsonMember> {
  const members = new Map<string, JsonMember>();
  for (const member of membersOf(node)) {
    if (members.has(member.name)) throw new JsonError(`${quote(member.name)} is given twice`, member);
    members.set(member.name, member);
  }
  return members;
}

export const finderOf =
  (keymaps: ReadonlyMap<string, Keymap>): FindKeymap =>
  (node) => {
    const name = stringOf(node);
    const map = keymaps.get(name);
    if (map) return map;
    throw new JsonError(`Unknown keymap ${quote(name)}${didYouMean(name, keymaps.keys())}`, node);
  };

function readKeymaps(node: JsonNode): Pick<KeymapFile, "keymaps" | "platforms"> {
  const limited = new Map<string, Platform[]>();
  const written = [...namedMembers(node).values()].map((member) => {
    const { prompt, platforms, parents, bindings } = jsonProperties(member.value, [
      "prompt",
      "platforms",
      "parents",
      "bindings",
    ]);
    if (platforms)
      limited.set(
        member.name,
        expectJson(platforms, "array").items.map((item) => readChoice(item, "platform", PLATFORMS)),
      );
    const map = keymap({}, { name: member.name, prompt: prompt && stringOf(prompt) });
    return { member, map, parents, bindings };
  });
  const keymaps = new Map(written.map(({ member, map }) => [member.name, map]));
  const find = finderOf(keymaps);
  const places = new Map<Keymap, JsonPosition>();
  for (const { member, map, parents } of written) {
    if (parents) Object.assign(map, { parents: expectJson(parents, "array").items.map(find) });
    places.set(map, parents ?? member);
  }
  checkParents(places);
  const paths = new Map<string, Step[]>();
  for (const { map, bindings } of written) {
    for (const member of membersOf(bindings)) bindMember(map, member, readBinding(member.value, find), paths);
  }
  checkSize(places);
  return { keymaps, ...(limited.size > 0 && { platforms: limited }) };
}

function readCommands(node: JsonNode | undefined): Map<string, CommandInfo> {
  const members = namedMembers(node);
  const commands = new Map<string, CommandInfo>();
  for (const [name, { value }] of members) {
    const properties = Object.entries(jsonProperties(value, ["title", "doc", "aliasOf"]));
    commands.set(
      name,
      Object.fromEntries(properties.map(([property, text]) => [property, text && stringOf(text)])),
    );
  }
  const cycle = aliasCycle(commands);
  if (cycle) throw new JsonError(cycle.reason, members.get(cycle.command) as JsonMember);
  return commands;
}

function readChoice<Name extends string>(node: JsonNode, subject: string, names: readonly Name[]): Name {
  const written = stringOf(node);
  const name = names.find((each) => each === written);
  if (name) return name;
  const hint = didYouMean(written, names) || `; expected one of ${names.join(", ")}`;
  throw new JsonError(`Unknown ${subject} ${quote(written)}${hint}`, node);
}

export function readKeymapFile(root: JsonNode): KeymapFile {
  checkVersion(root);
  const parts = jsonProperties(root, [
    "$schema",
    "version",
    "notation",
    "partial",
    "active",
    "keymaps",
    "commands",
  ]);
  if (parts.$schema) stringOf(parts.$schema);
  if (!parts.keymaps) throw new JsonError('"keymaps" is missing', root);
  const { keymaps, ...limits } = readKeymaps(parts.keymaps);
  const active = parts.active && expectJson(parts.active, "array").items;
  return {
    notation:
      parts.notation && readChoice(parts.notation, "notation", Object.keys(notations) as NotationName[]),
    active:
      active?.map(finderOf(keymaps)).map(({ name }) => name as string) ?? [...keymaps.keys()].slice(0, 1),
    keymaps,
    ...limits,
    ...(parts.partial && { partial: expectJson(parts.partial, "boolean").value }),
    commands: readCommands(parts.commands),
  };
}

/**
 * Reads the text of a keymap file.
 * @throws {JsonError} with the file, line and column of the first fault.
 */
export const parseKeymapFile = (text: string, options: JsonOptions = {}): KeymapFile => ({
  ...readKeymapFile(parseJson(text, options)),
  source: text,
});
