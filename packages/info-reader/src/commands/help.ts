import { formatKeys, type Keys, kbd } from "@keybook/core";
import { describeBindings, substituteCommandKeys } from "@keybook/keymap";
import type { Content, TextSpan } from "../book/book.js";
import { READER_NOTATIONS } from "../preferences/preferences.js";
import { type Context, type Handlers, readName } from "./context.js";
import { columns, heading } from "./lists.js";

/** The commands about the reader's own keys. They go by the keys in force, with the user's changes. */
export function helpCommands(context: Context): Handlers {
  const { reader, loop, preferences } = context;
  const spell = (keys: Keys): string => formatKeys(keys, reader.notation);
  const titleOf = (command: string): string | undefined =>
    preferences.keys.commands.get(command)?.title ?? loop.getCommand(command)?.doc;

  function table(map: string, width: number): TextSpan[][] {
    const rows = new Map<string, string[]>([...preferences.keys.commands.keys()].map((name) => [name, []]));
    for (const binding of describeBindings(preferences.keys.layer(map), loop.options)) {
      if (binding.type !== "command" || binding.keys[0] === "<menu-bar>") continue;
      const keys = spell(binding.keys) + (binding.through ? ` … ${spell([binding.through])}` : "");
      rows.set(binding.command, [...(rows.get(binding.command) ?? []), keys]);
    }
    return [...rows].flatMap(([command, keys]) => {
      const spans = keys.flatMap((text): TextSpan[] => [{ text: "  " }, { text, style: "key" }]);
      return keys.length > 0
        ? columns(spans, titleOf(command) ?? command, Math.min(32, width >> 1), width)
        : [];
    });
  }

  function list(width: number): Content {
    const lines = [
      ...heading("Keys"),
      ...table("reader", width),
      [],
      ...heading("While searching as you type", "="),
      ...table("search", width),
      [],
      ...columns([], `To change them, write ${preferences.path}`, 0, width).slice(1),
    ];
    return { lines, marks: new Map() };
  }

  return {
    "reader-help"() {
      reader.visit({ book: reader.book, name: "Keys", list });
      loop.message(substituteCommandKeys("\\[history-back] goes back", loop.activeMaps(), loop.options));
    },
    async "explain-key"({ signal }) {
      const result = await loop.readKeySequence({ prompt: "Describe key: ", signal });
      const keys = spell(result.keys);
      if (result.type === "macro") return loop.message(`${keys} types ${spell(result.macro)}`);
      if (result.type !== "command") return loop.message(`${keys} is undefined`);
      loop.message([`${keys} runs ${result.command}`, titleOf(result.command)].filter(Boolean).join(": "));
    },
    async "set-notation"({ args, signal }) {
      const options = { requireMatch: true, defaults: reader.notation ?? "emacs", signal };
      const name = args ?? (await readName(context, "Notation", READER_NOTATIONS, options));
      const notation = READER_NOTATIONS.find((known) => known === name) ?? reader.notation ?? "emacs";
      loop.setNotation(notation);
      reader.setNotation(notation);
      loop.message(`Keys are spelled like ${spell(kbd("C-x M-RET"))}`);
    },
  };
}
