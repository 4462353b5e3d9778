import { formatKeys, type Keys, type Notation, type NotationName, tryParseKeys } from "@keybook/core";
import { type DescribedBinding, describeBindings } from "./describe.js";
import { KeymapError } from "./error.js";
import type { Keymap, Keymaps, LookupOptions } from "./types.js";
import { whereIs } from "./where-is.js";

export interface SubstituteOptions extends LookupOptions {
  /** Default: `emacs`. */
  readonly notation?: NotationName | Notation;
  /** The maps that the text may name, beside the active ones that have a `name`. */
  readonly keymaps?: ReadonlyMap<string, Keymap>;
}

function tableOf(map: Keymap, options: SubstituteOptions): string {
  const format = (keys: Keys): string => formatKeys(keys, options.notation, options);
  const cells = ({ keys, through, ...target }: DescribedBinding): [string, string] => [
    through ? `${format(keys)} .. ${format([...keys.slice(0, -1), through])}` : format(keys),
    target.type === "command" ? target.command : format(target.binding.macro ?? []),
  ];
  const rows = describeBindings(map, options).map(cells);
  const width = rows.reduce((widest, [keys]) => Math.max(widest, keys.length), 0);
  return rows.map(([keys, action]) => `${keys.padEnd(width)}  ${action}\n`).join("");
}

/**
 * Fills in help text. `\[command]` is the command's best key, or `M-x command`; `\{map}` is a table of a
 * map's keys; `\<map>` puts that map over the active ones from there on; `` \`keys' `` respells keys; and
 * `\=` quotes the next character.
 * @throws {KeymapError} if the text names a map that is not known.
 */
export function substituteCommandKeys(text: string, maps: Keymaps, options: SubstituteOptions = {}): string {
  const active = [maps].flat();
  let inScope = active;
  const format = (keys: Keys | string): string => formatKeys(keys, options.notation, options);

  function named(name: string): Keymap {
    const map = options.keymaps?.get(name) ?? active.find((candidate) => candidate.name === name);
    if (!map) throw new KeymapError(`The text names the keymap ${JSON.stringify(name)}, which is not known`);
    return map;
  }

  const handlers: Readonly<Record<string, (inside: string) => string>> = {
    "[": (command) => {
      const [keys] = whereIs(inScope, command, options);
      return keys ? format(keys) : `${format("M-x")} ${command}`;
    },
    "{": (name) => tableOf(named(name), options),
    "<": (name) => {
      inScope = [named(name), ...active];
      return "";
    },
    "`": (written) => {
      const keys = tryParseKeys(written);
      return keys ? format(keys) : written;
    },
  };
  return text.replace(
    /\\(?:=(.?)|\[[^\][\n]+\]|\{[^{}\n]+\}|<[^<>\n]+>|`[^`'\n]+')/gsu,
    (match, quoted?: string) => quoted ?? handlers[match.charAt(1)]?.(match.slice(2, -1)) ?? match,
  );
}
