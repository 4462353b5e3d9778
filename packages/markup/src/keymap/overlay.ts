// Emacs has 400 maps that each lie over one global map of 1,500 bindings, and each changes the keys of only a few
// commands. Looking through the whole global map once for every map took five seconds. So `Overlays` finds the
// commands that a map may touch, and gives it a small stand-in for the active maps that holds just their keys.
// Whatever is asked of that pair about those commands has the same answer as with the real active maps.
import { foldKey, joinKey, type Keys, type Platform, resolveMod, splitKey } from "@keybook/core";
import {
  type DescribedBinding,
  type Keymap,
  keymap,
  type OwnBinding,
  ownBindings,
  setRange,
} from "@keybook/keymap";
import { describeRemapped } from "@keybook/keymap/file/internal";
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
  private readonly onlyRemappings: Keymap = keymap();
  private readonly hasConditions: boolean;
  private usual: Set<string> | undefined;

  /** `described` is what `describeBindings` gives for the active maps. */
  constructor(
    active: readonly Keymap[],
    described: readonly DescribedBinding[],
    platform: Platform | undefined,
    canonical: (command: string) => string,
  ) {
    this.active = active;
    this.platform = platform;
    this.canonical = canonical;
    this.hasConditions = described.some(({ binding }) => binding.when !== undefined || binding.filter);
    this.rows = described.filter((row) => row.type === "command");
    this.remappings = new Map(remappingsIn(active.flatMap((map) => this.writtenIn(map))).reverse());
    for (const [from, to] of this.remappings) {
      if (to) this.onlyRemappings.set([joinKey([], "<remap>"), joinKey([], `<${from}>`)], to);
    }
  }

  private index(): void {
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
    if (this.byKeys.size === 0) this.index();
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

  /** A map over those keys and remappings of the active ones that pass a test. */
  private over(map: Keymap, keeps: (command: string, original: string) => boolean): Keymap[] {
    const standIn = keymap();
    for (const { keys, through, binding, command, remappedFrom = command } of this.rows) {
      if (!keeps(command, remappedFrom)) continue;
      const definition = { ...binding, command: remappedFrom };
      if (through) setRange(standIn, keys, [...keys.slice(0, -1), through], definition);
      else standIn.set(keys, definition);
    }
    return [map, standIn, this.onlyRemappings];
  }

  private whole(map: Keymap): Keymap[] | undefined {
    const isNeeded = this.hasConditions || this.active.includes(map);
    return isNeeded ? [map, ...this.active.filter((each) => each !== map)] : undefined;
  }

  /** `own` is what `describeBindings` gives for the map alone. */
  of(map: Keymap, own: readonly DescribedBinding[]): Overlay {
    const whole = this.whole(map);
    if (whole) return { maps: whole };
    const touched = this.touchedBy(map, own);
    return { maps: this.over(map, (command) => touched.has(this.canonical(command))), touched };
  }

  /** Whether the active maps by themselves run a row's command on its keys. */
  isUsual({ keys, command }: CommandRow): boolean {
    this.usual ??= new Set(this.rows.map((row) => `${this.canonical(row.command)} ${row.keys}`));
    return this.usual.has(`${this.canonical(command)} ${keys}`);
  }

  /** The keys, of a map or of the active ones beneath it, that a remapping in it may give to another command. */
  remappedBy(map: Keymap): DescribedBinding[] {
    const originals = new Set(remappingsIn(this.writtenIn(map)).map(([from]) => from));
    const maps = this.whole(map) ?? this.over(map, (_, original) => originals.has(original));
    return describeRemapped(maps, { platform: this.platform });
  }
}
