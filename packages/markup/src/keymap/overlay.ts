// Emacs has 400 maps that each lie over one global map of 1,500 bindings, and each changes the keys of only a few
// commands. Looking through the whole global map once for every map took five seconds. So `Overlays` finds the
// commands that a map may touch, and gives it a small stand-in for the active maps that holds just their keys.
// Whatever is asked of that pair about those commands has the same answer as with the real active maps.
import { foldKey, joinKey, type Keys, type Platform, resolveMod, splitKey } from "@keybook/core";
import {
  type DescribedBinding,
  describeBindings,
  type Keymap,
  keymap,
  type OwnBinding,
  ownBindings,
  setRange,
} from "@keybook/keymap";
import { remembering } from "../remember.js";

type CommandRow = Extract<DescribedBinding, { type: "command" }>;

export interface Overlay {
  /** The map, then what stands in for the active ones. */
  maps: readonly Keymap[];
  /** The commands whose keys may differ from those that the active maps give them. Absent if any may. */
  touched?: ReadonlySet<string>;
}

export const lineage = (map: Keymap): Keymap[] => [map, ...map.parents.flatMap(lineage)];

/** Each command that some bindings remap, with the one that runs in its place. */
function remappingsIn(bindings: readonly OwnBinding[]): [from: string, to: string | undefined][] {
  return bindings
    .filter(({ keys }) => keys[0] === "<remap>" && keys.length === 2)
    .map(({ keys, binding }) => [keys[1]?.slice(1, -1) ?? "", binding.command ?? undefined]);
}

function addTo<Value>(table: Map<string, Value[]>, name: string, value: Value): void {
  if (!table.get(name)?.push(value)) table.set(name, [value]);
}

export class Overlays {
  private readonly active: readonly Keymap[];
  private readonly platform: Platform | undefined;
  private readonly canonical: (command: string) => string;
  private readonly rows: CommandRow[];
  private readonly remappings: Map<string, string | undefined>;
  /** The commands of the active maps by their whole key sequences, by every start of one, and by what they replace. */
  private readonly byKeys = new Map<string, string[]>();
  private readonly byStart = new Map<string, string[]>();
  private readonly byOriginal = new Map<string, string[]>();
  private readonly stepTexts = new Map<string, string[]>();
  private readonly ownBindings: (map: Keymap) => OwnBinding[] = remembering((map: Keymap) =>
    ownBindings(map),
  );
  private readonly hasConditions: boolean;

  constructor(
    active: readonly Keymap[],
    platform: Platform | undefined,
    canonical: (command: string) => string,
  ) {
    this.active = active;
    this.platform = platform;
    this.canonical = canonical;
    const described = describeBindings(active, { platform });
    this.hasConditions = described.some(({ binding }) => binding.when !== undefined || binding.filter);
    this.rows = described.filter((row) => row.type === "command");
    this.remappings = new Map(remappingsIn(active.flatMap((map) => this.writtenIn(map))).reverse());
    for (const { keys, command, remappedFrom = command } of this.rows) {
      const starts = this.startsOf(keys);
      for (const start of starts) addTo(this.byStart, start, command);
      addTo(this.byKeys, starts.at(-1) ?? "", command);
      addTo(this.byOriginal, remappedFrom, command);
    }
  }

  /** What was written into a map and its parents. */
  private writtenIn(map: Keymap): OwnBinding[] {
    return lineage(map).flatMap((each) => this.ownBindings(each));
  }

  /** Each start of a sequence, the whole last, in one spelling: `M-x` starts with `ESC`. */
  private startsOf(keys: Keys): string[] {
    let start = "";
    return keys.flatMap((key) => {
      let steps = this.stepTexts.get(key);
      if (!steps) {
        const { modifiers, base } = splitKey(resolveMod(key, this.platform));
        const rest = foldKey(
          joinKey(
            modifiers.filter((modifier) => modifier !== "meta"),
            base,
          ),
        );
        steps = modifiers.includes("meta") ? ["ESC", rest] : [rest];
        this.stepTexts.set(key, steps);
      }
      return steps.map((step) => {
        start += ` ${step}`;
        return start;
      });
    });
  }

  /** The commands that a map binds or remaps, and those of the active maps whose keys it may hide. */
  private touchedBy(map: Keymap, own: readonly DescribedBinding[]): Set<string> {
    const touched = new Set<string>();
    const written = this.writtenIn(map);
    const add = (commands: readonly (string | undefined)[] = []): void => {
      for (const command of commands) if (command) touched.add(this.canonical(command));
    };
    for (const row of own) {
      const starts = this.startsOf(row.keys);
      for (const start of starts) add(this.byKeys.get(start));
      // A range hides the keys after its first too.
      add(row.through ? this.byStart.get(starts.at(-2) ?? "") : this.byStart.get(starts.at(-1) ?? ""));
      if (row.through && starts.length === 1) add(this.rows.map(({ command }) => command));
      if (row.type === "command") add([row.command, this.remappings.get(row.command)]);
    }
    // A prefix hides a command even when nothing follows it.
    for (const { keys, binding } of written) {
      if (binding.keymap || binding.command === null)
        for (const start of this.startsOf(keys)) add(this.byKeys.get(start));
    }
    for (const [from, to] of remappingsIn(written)) add([from, to, ...(this.byOriginal.get(from) ?? [])]);
    return touched;
  }

  /** `own` is what `describeBindings` gives for the map alone. */
  of(map: Keymap, own: readonly DescribedBinding[]): Overlay {
    if (this.hasConditions || this.active.includes(map))
      return { maps: [map, ...this.active.filter((each) => each !== map)] };
    const touched = this.touchedBy(map, own);
    const standIn = keymap();
    for (const { keys, through, binding, command, remappedFrom = command } of this.rows) {
      if (!touched.has(this.canonical(command))) continue;
      const definition = { ...binding, command: remappedFrom };
      if (through) setRange(standIn, keys, [...keys.slice(0, -1), through], definition);
      else standIn.set(keys, definition);
    }
    for (const [from, to] of this.remappings) {
      if (to && touched.has(this.canonical(to)))
        standIn.set([joinKey([], "<remap>"), joinKey([], `<${from}>`)], to);
    }
    return { maps: [map, standIn], touched };
  }
}
