import type { Platform } from "@keybook/core";
import type { JsonMember, JsonPosition } from "@keybook/keymap/json";
import type { Data } from "../model/data.js";
import { platformsCalled, platformsIn } from "../model/platforms.js";
import { type Action, actionOfRecord, labelOfRecord } from "./actions.js";
import { isKeySection, speaksOfKeys } from "./fields.js";
import { keyLikeness } from "./key-values.js";
import { isBranch, isModeName, isRecord } from "./shapes.js";

/** Where in the file the walk is. */
export interface Scope {
  /** The names of the sections and modes around it, which name the map. */
  readonly modes: readonly string[];
  /** The keys around it, when tables are nested by prefix. */
  readonly prefix: readonly string[];
  readonly platforms?: readonly Platform[] | undefined;
  /** Whether a section's name, or the user, says that keys are here. */
  readonly isForKeys: boolean;
  /** The name of the member that holds it, which is the command of a record that names none. */
  readonly name?: string | undefined;
}

/** A binding whose keys are not yet read, or a command that has none. */
export interface Finding extends Scope {
  readonly place: JsonPosition;
  readonly texts: readonly string[];
  /** Whether it is a record, in which a list of keys is often a sequence. */
  readonly isRecord: boolean;
  /** Whether it looks like a binding without help from its section's name. */
  readonly isPlain: boolean;
  readonly action: Action | undefined;
  readonly label: string | undefined;
}

/** Whether a member that holds a table is a prefix key. If not, it is a mode or a section. */
function isPrefix({ name, value }: JsonMember, siblings: readonly JsonMember[], scope: Scope): boolean {
  const likeness = keyLikeness(name);
  if (value.type !== "object" || likeness === 0 || isRecord(value)) return false;
  if (scope.prefix.length > 0 || /^(space|leader)$/i.test(name)) return true;
  const areVimModes = siblings.every(
    (each) => /^[nivxotcs]$/.test(each.name) && each.value.type === "object",
  );
  if (likeness === 1) return !(areVimModes && scope.modes.length === 0);
  return !isModeName(name) && siblings.some((each) => !isBranch(each) && keyLikeness(each.name) === 1);
}

/** The platforms that a section is for. `windows` by itself is more likely to be about windows. */
function platformsOfSection(name: string, siblings: readonly JsonMember[]): readonly Platform[] | undefined {
  const isSure =
    name.toLowerCase() !== "windows" || siblings.filter((each) => platformsCalled(each.name)).length > 1;
  return isSure ? platformsCalled(name) : undefined;
}

/** Whether a list has only keys, some of them as records that do not say what they run. */
const isListOfKeys = (list: Data): boolean =>
  list.type === "array" &&
  list.items.every(
    (item) =>
      item.type === "string" ||
      (isRecord(item) && !actionOfRecord(item, false) && !labelOfRecord(item, undefined)),
  );

/** The scope within a member that is a branch. */
export function enter(member: JsonMember, siblings: readonly JsonMember[], scope: Scope): Scope {
  const { name, value } = member;
  if (isPrefix(member, siblings, scope)) return { ...scope, prefix: [...scope.prefix, name] };
  if (isRecord(value)) return { ...scope, name };
  if (isListOfKeys(value)) {
    // The command is the member's name, or in `undo: { shortcuts: […] }` that of the table around it.
    if (!isKeySection(name)) return { ...scope, name };
    return { ...scope, isForKeys: true, modes: scope.modes.slice(0, -1), name: scope.modes.at(-1) };
  }
  if (isKeySection(name)) return { ...scope, isForKeys: true, name: undefined };
  const platforms = platformsOfSection(name, siblings);
  if (platforms) return { ...scope, platforms };
  if (/^(actions|commands|modes|items|submenu)$/i.test(name)) return { ...scope, name: undefined };
  const bySelector = platformsIn(name.match(/\.platform-\w+/g)?.join(" ") ?? "");
  return {
    ...scope,
    isForKeys: scope.isForKeys || speaksOfKeys(name),
    modes: [...scope.modes, name],
    platforms: bySelector ?? scope.platforms,
    name: undefined,
  };
}
