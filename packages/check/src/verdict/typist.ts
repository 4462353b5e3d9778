import type { Key, Keys, Platform } from "@keybook/core";
import { type Keymap, type KeyReader, keyReader } from "@keybook/keymap";
import { fallbacksOf } from "@keybook/markup/internal";
import { ALLOWANCES } from "../typing/allowances/index.js";
import type { Bindings, Entry } from "../typing/bindings.js";
import { overlap, pressOf, twinOf } from "../typing/press.js";
import type { Outcome } from "./types.js";

/** Where keys are typed: in a map over the active ones, in that map `alone`, or with no map, in the active ones. */
export interface Place {
  map: string | undefined;
  platform: Platform;
  alone?: boolean;
}

/** Types keys into the application's own key reader, so that the check and the application cannot disagree. */
export class Typist {
  private readonly bindings: Bindings;
  private readonly readers = new Map<string, KeyReader>();
  private readonly candidates = new Map<string, Key[]>();

  constructor(bindings: Bindings) {
    this.bindings = bindings;
  }

  private readerAt({ map, platform, alone = false }: Place): KeyReader {
    const id = `${platform} ${alone} ${map}`;
    let reader = this.readers.get(id);
    if (!reader) {
      const { active, keymaps, platforms } = this.bindings.catalogue.file;
      const names = new Set([...(map === undefined ? [] : [map]), ...(alone ? [] : active)]);
      const maps = [...names]
        .filter((name) => overlap(platforms?.get(name), [platform]))
        .map((name) => keymaps.get(name) as Keymap);
      reader = keyReader(maps, { platform, escapeAsMeta: true });
      this.readers.set(id, reader);
    }
    return reader;
  }

  /** Each spelling that a host offers for the press, and then what the allowances add. The first that is bound wins. */
  private candidatesOf(key: Key, platform: Platform): Key[] {
    const known = this.candidates.get(`${platform} ${key}`);
    if (known) return known;
    const press = pressOf(key, platform);
    const spellings = [key, press]
      .flatMap((each) => fallbacksOf(each, platform))
      .filter((each) => pressOf(each) === press);
    const candidates = [
      ...spellings,
      ...twinOf(key),
      ...twinOf(press),
      ...ALLOWANCES.flatMap(({ fallbacks }) => fallbacks?.(press, this.bindings) ?? []),
    ];
    this.candidates.set(`${platform} ${key}`, candidates);
    return candidates;
  }

  type(keys: Keys, place: Place, playsMacros = true): Outcome & { allowance?: string | undefined } {
    const reader = this.readerAt(place);
    const { map, platform } = place;
    let allowance: string | undefined;
    reader.reset();
    try {
      for (const [index, key] of keys.entries()) {
        const result = reader.feed(this.candidatesOf(key, platform));
        const [length, taken] = [index + 1, result.keys.at(-1) as Key];
        if (taken !== key && pressOf(taken) !== pressOf(key, platform)) {
          allowance = ALLOWANCES.find(({ fallbacks }) =>
            fallbacks?.(pressOf(key, platform), this.bindings).includes(taken),
          )?.name;
        }
        if (result.type === "unbound") break;
        if (result.type === "command")
          return {
            type: "command",
            command: this.bindings.catalogue.canonical(result.command),
            length,
            map,
            allowance,
          };
        if (result.type === "macro") {
          const played = playsMacros ? this.type(result.macro, place, false) : undefined;
          return played?.type === "command"
            ? { ...played, length }
            : { type: "macro", macro: result.macro, length, map };
        }
        if (length === keys.length) return { type: "prefix", length, map };
      }
    } catch {
      // A condition may need the running application. The listed keys, which ask none, then decide.
    }
    return { type: "unbound", length: keys.length, map };
  }

  /** The keys of some entries that are of use in a place, each once and the best first. */
  usable(entries: readonly Entry[], map: string | undefined, platforms: readonly Platform[]): Entry[] {
    const works = ({ keys, action, platforms: own, map: home }: Entry): boolean => {
      if (!overlap(own, platforms)) return false;
      if (map === undefined || home === map) return true;
      const outcome = this.type(keys, { map, platform: platforms[0] as Platform });
      return outcome.type === "command" && outcome.command === action.command;
    };
    const rank = (entry: Entry): number =>
      (this.bindings.isActive(entry.map) ? 0 : 1000) +
      entry.keys.length +
      (entry.id.includes("mouse-") ? 100 : 0);
    const working = entries.filter(works);
    const usual = working.filter(({ id }) => !/<([A-Z]|\w+-(line|margin|bar|fringe))/.test(id));
    const sorted = (usual.length > 0 ? usual : working).sort((first, second) => rank(first) - rank(second));
    return sorted.filter((entry, index) => sorted.findIndex(({ id }) => id === entry.id) === index);
  }
}
