import { formatKeys, tryParseKeys } from "@keybook/core";
import { type Conflict, type ConflictOptions, findConflicts } from "@keybook/keymap";
import { type KeymapFile, keymapFileForPlatform } from "@keybook/keymap/file";
import { type JsonMember, type JsonNode, parseJson } from "@keybook/keymap/json";
import type { Diagnostic } from "@keybook/texinfo";

const membersOf = (node: JsonNode | undefined): readonly JsonMember[] =>
  node?.type === "object" ? node.members : [];
const propertyOf = (node: JsonNode | undefined, name: string | undefined): JsonNode | undefined =>
  membersOf(node).find((member) => member.name === name)?.value;

/** Where our own kind of file has the binding that loses, or else its map. */
function placeOf(root: JsonNode | undefined, { keymap, keys }: Conflict): JsonMember | JsonNode | undefined {
  const map = propertyOf(propertyOf(root, "keymaps"), keymap.name);
  const wanted = formatKeys(keys);
  const isWanted = ({ name }: JsonMember): boolean => formatKeys(tryParseKeys(name) ?? []) === wanted;
  return membersOf(propertyOf(map, "bindings")).find(isWanted) ?? map;
}

function conflictsOn(keymap: KeymapFile, options: ConflictOptions): Conflict[] {
  const active = keymap.active.flatMap((name) => keymap.keymaps.get(name) ?? []);
  const others = [...keymap.keymaps.values()].filter((map) => !active.includes(map));
  return [active, ...others].flatMap((maps) => findConflicts(maps, options));
}

/** A warning for each conflict among the active maps of a platform, and within each other map. */
export function conflictsIn(keymap: KeymapFile, file: string, browser: boolean): Diagnostic[] {
  const conflicts = keymap.platforms
    ? (["linux", "windows", "mac"] as const).flatMap((platform) =>
        conflictsOn(keymapFileForPlatform(keymap, platform), { browser, platform }),
      )
    : conflictsOn(keymap, { browser });
  const root = keymap.source === undefined ? undefined : parseJson(keymap.source);
  const diagnostics = [...new Map(conflicts.map((conflict) => [conflict.message, conflict])).values()].map(
    (conflict): Diagnostic => {
      const { line = 1, column = 1 } = placeOf(root, conflict) ?? {};
      return {
        file,
        line,
        column,
        severity: "warning",
        rule: `${conflict.type}-key`,
        message: conflict.message,
      };
    },
  );
  return diagnostics.sort((first, second) => first.line - second.line);
}
