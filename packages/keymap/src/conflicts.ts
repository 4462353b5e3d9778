import { formatKeys, type Key, type Keys, keyCandidates, resolveMod } from "@keybook/core";
import { NAMED_TWINS } from "@keybook/core/internal";
import type { Entry } from "./layer.js";
import { ownEntries } from "./own.js";
import { reservedKeys } from "./reserved.js";
import { isPseudo, keyOfStep, META, spell } from "./steps.js";
import type { Binding, Keymap, Keymaps, LookupOptions } from "./types.js";
import { type Survey, survey, type Visit, walk } from "./walk.js";

export interface ConflictSide {
  readonly keys: Keys;
  readonly binding: Binding;
  readonly keymap: Keymap;
}

/** A binding that cannot be typed as its author meant. */
export interface Conflict extends ConflictSide {
  /**
   * `duplicate`: one map binds the key twice. `prefix`: the key is both a prefix and a complete key.
   * `shadowed`: another active map gets the key first. `reserved`: browsers keep the key.
   * `shifted`: it is written like `Cmd-S`, where the capital means Shift, as it does not in `Ctrl-S`.
   */
  readonly type: "duplicate" | "prefix" | "shadowed" | "reserved" | "shifted";
  /** The binding that wins. */
  readonly by?: ConflictSide;
  /** One sentence, with keys in Emacs notation. */
  readonly message: string;
}

export interface ConflictOptions extends LookupOptions {
  /** Whether to report keys that browsers reserve. Default: `true`. */
  readonly browser?: boolean;
}

const sideOf = ({ binding, owner }: Entry, keys: Keys): ConflictSide => ({ keys, binding, keymap: owner });

const isPrefix = (entry: Entry): boolean => Boolean(entry.inner ?? entry.binding.keymap);

const runsTheSame = (first: Binding, second: Binding): boolean =>
  first.command === second.command &&
  first.args === second.args &&
  String(first.macro) === String(second.macro);

const verbs = {
  duplicate: "is bound again as",
  prefix: "cannot be typed because of",
  shadowed: "is shadowed by",
  reserved: "is reserved by browsers",
  shifted:
    "includes Shift, since a hyphen is followed by a capital; write a small letter, or spell out Shift",
};

function conflict(
  type: Conflict["type"],
  side: ConflictSide,
  options: LookupOptions,
  by?: ConflictSide,
): Conflict {
  const name = ({ keys, binding, keymap }: ConflictSide): string => {
    const action =
      binding.command ?? (binding.macro ? "a macro" : binding.command === null ? "unbound" : "a prefix");
    return `${formatKeys(keys, "emacs", options)} (${action}${keymap.name ? ` in ${keymap.name}` : ""})`;
  };
  const problem = by ? `${verbs[type]} ${name(by)}` : verbs[type];
  return { type, ...side, ...(by && { by }), message: `${name(side)} ${problem}` };
}

/** Whether a key is written as `Cmd-S` or `Alt-F`. Those who write `M-F` know that it has Shift. */
const hasUnspokenShift = ({ written = "" }: Entry): boolean =>
  written
    .split(/\s+/)
    .some(
      (word) =>
        /^([a-z]{3,}-)+[a-z]$/i.test(word) && /[A-Z]$/.test(word) && !/shift|ctrl|control|mod/i.test(word),
    );

/** What an entry overwrote while its map was being made. */
function overwritten({ entry, path }: Visit, options: LookupOptions): Conflict[] {
  const conflicts: Conflict[] = [];
  const base = path.slice(0, -entry.path.length);
  for (let old = entry.replaced; old; old = old.replaced) {
    if (old.inner && old.inner === entry.inner) continue;
    const type = isPrefix(old) === isPrefix(entry) ? "duplicate" : "prefix";
    // With a prefix go all the keys beneath it.
    const beneath = old.inner ? [...ownEntries(old.inner)].filter(({ inner }) => !inner) : [];
    for (const lost of beneath.length > 0 ? beneath : [old]) {
      const keys = spell([...base, ...lost.path.slice(0, -1), ...lost.path.slice(-1).map(keyOfStep)]);
      conflicts.push(conflict(type, sideOf(lost, keys), options, sideOf(entry, spell(path))));
    }
  }
  return conflicts;
}

/** The entry that gets a visit's keys in its place, and by how many of them. */
function rivalOf(visit: Visit, maps: Survey): [Entry, Keys] | undefined {
  const keys = spell(visit.path);
  const { found, length } = maps.follow(visit);
  if (found) return found.entry === visit.entry ? undefined : [found.entry, keys.slice(0, length)];
  // A Meta key is lost when ESC is not a prefix.
  const meta = visit.path.indexOf(META);
  const escapeKeys = spell([...visit.path.slice(0, meta), "ESC"]);
  const blocker = meta < 0 ? undefined : maps.follow(visit, escapeKeys).found;
  return blocker && !blocker.layer ? [blocker.entry, escapeKeys] : undefined;
}

/** A lower map's `<tab>` takes the Tab key from a higher map's `TAB`: candidates come before layers. */
function candidateRivalOf(visit: Visit, own: Survey, all: Survey): [Entry, Keys] | undefined {
  const keys = spell(visit.path);
  const last = keys.at(-1) as Key;
  const exact = last.replace(/[A-Z]{3}$/, (name) => NAMED_TWINS[name] ?? name) as Key;
  if (exact === last || !keyCandidates(exact).includes(last)) return undefined;
  const exactKeys = [...keys.slice(0, -1), exact];
  const { found } = all.follow(visit, exactKeys);
  return found && !own.follow(visit, exactKeys).found ? [found.entry, exactKeys] : undefined;
}

function hidden(visit: Visit, own: Survey, all: Survey, options: LookupOptions): Conflict | undefined {
  const { entry } = visit;
  const inOwnMap = own.follow(visit).found?.entry !== entry;
  const rival = inOwnMap ? rivalOf(visit, own) : (rivalOf(visit, all) ?? candidateRivalOf(visit, own, all));
  if (!rival) return undefined;
  const [winner, winningKeys] = rival;
  // Overriding a parent, or one character of a range, is what those are for.
  if (entry.range || (inOwnMap && winner.owner !== entry.owner)) return undefined;
  const keys = spell(visit.path);
  const clashesWithPrefix =
    isPrefix(winner) ||
    winningKeys.length < keys.length ||
    (winningKeys.at(-1) === "ESC" && keys.at(-1) !== "ESC");
  if (!inOwnMap && !clashesWithPrefix && runsTheSame(winner.binding, entry.binding)) return undefined;
  const type = clashesWithPrefix ? "prefix" : inOwnMap ? "duplicate" : "shadowed";
  return conflict(type, sideOf(entry, keys), options, sideOf(winner, winningKeys));
}

/**
 * Reports the bindings of active maps that cannot be typed on a platform. Overriding a parent's binding,
 * and covering a binding with one that has a condition, are not conflicts.
 */
export function findConflicts(maps: Keymaps, options: ConflictOptions = {}): Conflict[] {
  const reserved = options.browser === false ? new Set() : reservedKeys(options.platform);
  const all = survey(maps, options);
  const conflicts: Conflict[] = [];
  for (const map of [maps].flat()) {
    const own = survey(map, options);
    for (const visit of walk(map, options)) {
      if (isPseudo(visit.path)) continue;
      conflicts.push(...overwritten(visit, options));
      if (visit.layer || visit.binding.command === null) continue;
      const keys = spell(visit.path);
      const lost = hidden(visit, own, all, options);
      if (lost) conflicts.push(lost);
      if (hasUnspokenShift(visit.entry))
        conflicts.push(conflict("shifted", sideOf(visit.entry, keys), options));
      const isReserved = keys.some((key) => reserved.has(resolveMod(key, options.platform)));
      if (isReserved && all.follow(visit).found?.entry === visit.entry) {
        conflicts.push(conflict("reserved", sideOf(visit.entry, keys), options));
      }
    }
  }
  // A parent that two active maps share is walked twice.
  return [...new Map(conflicts.map((found) => [found.message, found])).values()];
}
