import { formatKeys, type Keys, parseKeys } from "@keybook/core";
import type { KeymapSource, KeyTableWords } from "@keybook/markup";
import { type Row, rowsOf, shownCatalogue } from "@keybook/markup/internal";
import { groupBy } from "../plan/group.js";
import type { KeymapTextOptions } from "./markdown.js";

const escaped = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/[@{}\\]/g, (character) => (character === "\\" ? "@backslashchar{}" : `@${character}`));

/** Texinfo's flags take few characters, and a macro has no other way to look a name up. */
const isFlagName = (name: string): boolean => /^[^\s{}\\~`^+"<>|@]+$/.test(name);

const macro = (name: string, body: readonly string[]): string[] => [`@macro ${name}`, ...body, "@end macro"];

function tableLines(
  rows: readonly Row[],
  kbd: (keys: Keys) => string,
  words: Partial<KeyTableWords> = {},
): string[] {
  if (rows.length === 0) return [];
  const { key = "Key", command = "Command", description = "Description" } = words;
  const width = rows.some((row) => row.description) ? 3 : 2;
  const cellsOf = (row: Row): string[] => [
    row.keys
      .map(
        ({ keys, through }) =>
          kbd(keys) + (through ? ` @dots{} ${kbd([...keys.slice(0, -1), through])}` : ""),
      )
      .join(", "),
    row.command ? `@code{${escaped(row.command)}}` : kbd(row.macro ?? []),
    escaped(row.description),
  ];
  return [
    `@multitable @columnfractions ${width === 3 ? ".25 .35 .4" : ".4 .6"}`,
    `@headitem ${[key, command, description].slice(0, width).map(escaped).join(" @tab ")}`,
    ...rows.map((row) => `@item ${cellsOf(row).slice(0, width).join(" @tab ")}`.trimEnd()),
    "@end multitable",
  ];
}

/**
 * Writes Texinfo to `@include`, which defines `@keyfor`, `@keytable` and `@keymap` as macros for makeinfo.
 * Keybook skips it. Under makeinfo, a `@keymap` holds until the next one, and a name with a space or one of
 * ``{}\~`^+"<>|@`` in it cannot be used.
 */
export function keymapToTexinfo(
  keymap: KeymapSource,
  options: Pick<KeymapTextOptions, "notation" | "platform" | "words"> = {},
): string {
  const catalogue = shownCatalogue(keymap, options.platform);
  const { notation = catalogue.file.notation ?? "emacs", platform } = options;
  const spell = (keys: Keys): string =>
    notation === "emacs" || notation === "texinfo"
      ? formatKeys(keys, "texinfo", { platform }).replaceAll("\\", "@backslashchar{}")
      : `@kbd{${escaped(formatKeys(keys, notation, { platform }))}}`;
  // Most key sequences are in many maps.
  const spelled = new Map<string, string>();
  const kbd = (keys: Keys): string => {
    const id = keys.join(" ");
    if (!spelled.has(id)) spelled.set(id, spell(keys));
    return spelled.get(id) as string;
  };
  const commands = [...new Set(catalogue.commands())];
  const usable = commands.filter(isFlagName);
  const isEmacs = catalogue.isEmacs();
  const byName = (command: string): string => {
    if (isEmacs) return `@kbd{${kbd(parseKeys("M-x")).slice(5, -1)} ${command}}`;
    const title = catalogue.titleOf(command);
    return title ? escaped(title) : `@code{${command}}`;
  };
  const namesOf = groupBy(usable, (command) => catalogue.canonical(command));
  const usual = new Map(usable.map((command) => [command, catalogue.bestKey(command, undefined, platform)]));
  const setting = (command: string, keys: Keys | undefined): string =>
    `@set keyfor-${command} ${keys ? kbd(keys) : byName(command)}`;

  const lines = usable.map((command) => setting(command, usual.get(command)));
  const scoped = new Set<string>();
  for (const [index, map] of [...catalogue.file.keymaps.keys()].entries()) {
    if (!isFlagName(map)) continue;
    const keys = catalogue.keysChangedBy(map, platform);
    const changed = [...keys.keys()].flatMap((command) => namesOf.get(command) ?? []);
    const settings = changed.flatMap((command) => {
      const [best] = keys.get(catalogue.canonical(command)) ?? [];
      // A command that only other maps have keeps their key, or each map would have to list every command.
      const isElsewhere = !best && !catalogue.keysIn(undefined, platform).has(catalogue.canonical(command));
      if (isElsewhere || best?.join() === usual.get(command)?.join()) return [];
      scoped.add(command);
      return setting(command, best);
    });
    lines.push(
      `@set keymap-${map} @keybookscope${index}{}`,
      ...macro(`keybookscope${index}{}`, ["@keybookunscope{}", ...settings, "@asis{}"]),
      `@set keytable-${map} @keybooktable${index}{}`,
      ...macro(`keybooktable${index}{}`, tableLines(rowsOf(catalogue, map, platform), kbd, options.words)),
    );
  }
  const unusable = [...commands, ...catalogue.file.keymaps.keys()].filter((name) => !isFlagName(name));
  return [
    "@c Written by `keybook keymap --to texinfo`. Change the keymap, not this file.",
    ...unusable.map((name) => `@c makeinfo cannot look up the name ${JSON.stringify(name)}.`),
    "@c Keybook has these commands built in, and so skips the rest.",
    "@ifcommandnotdefined keyfor",
    ...macro("keyfor{command}", ["@value{keyfor-\\command\\}"]),
    ...macro("keytable{map}", ["@value{keytable-\\map\\}"]),
    ...macro("keymap{map}", ["@value{keymap-\\map\\}"]),
    ...macro("keybookunscope{}", [
      ...[...scoped].map((command) => setting(command, usual.get(command))),
      "@c",
    ]),
    ...lines,
    "@end ifcommandnotdefined",
    "",
  ].join("\n");
}
