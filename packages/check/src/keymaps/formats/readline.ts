import type { Keys } from "@keybook/core";
import { Draft, GLOBAL } from "../model/draft.js";
import type { Format, Source } from "../model/format.js";
import { linesOf } from "../model/lines.js";
import { readlineKeys } from "./readline-keys.js";

const QUOTED = /^"((?:\\.|[^"\\]){1,100})"\s*:\s*(.+)$/;
const NAMED = /^((?:(?:control|ctrl|meta|c|m)-)*)(\w+|\S)\s*:\s*(.+)$/i;

/** The names that an inputrc file may use for a key, with their quoted spelling. */
const NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    del: "\\d",
    rubout: "\\d",
    esc: "\\e",
    escape: "\\e",
    lfd: "\\n",
    newline: "\\n",
    ret: "\\r",
    return: "\\r",
    spc: " ",
    space: " ",
    tab: "\\t",
  }),
);

function readLine(text: string): { keys: Keys; action: string } | undefined {
  const [, quoted, quotedAction] = QUOTED.exec(text) ?? [];
  if (quoted && quotedAction) return { keys: readlineKeys(quoted), action: quotedAction };
  const [, prefix = "", name = "", action] = NAMED.exec(text) ?? [];
  const base = name.length === 1 ? name : NAMES.get(name.toLowerCase());
  const modifiers = prefix.replace(/(\w)\w*-/g, (_, initial: string) => `\\${initial.toUpperCase()}-`);
  return base && action ? { keys: readlineKeys(modifiers + base), action } : undefined;
}

/** What bash's `bind -p` prints, which is also the syntax of an inputrc file. */
export const readline: Format<Source> = {
  name: "readline",
  fits: ({ name, text }) => /inputrc$/.test(name) || /^"\\(C-|M-|e)[^\n]*": [a-z"]/m.test(text),
  read({ name, text }) {
    const draft = new Draft();
    let map = GLOBAL;
    for (const line of linesOf(text)) {
      const unbound = /^# ([\w-]+) \(not bound\)$/.exec(line.text)?.[1];
      if (unbound) draft.describe(unbound);
      map = /^set\s+keymap\s+(\S+)/.exec(line.text)?.[1]?.replace(/^emacs(-standard)?$/, GLOBAL) ?? map;
      // The bytes above 127 are parts of characters, and no keys.
      if (/^([#$]|set\s|"\\[23]\d\d")/.test(line.text)) continue;
      const found = readLine(line.text);
      const macro = found && /^(["'])(.*)\1/.exec(found.action)?.[2];
      const command = macro === undefined ? found?.action.split(/\s/)[0] : "macro";
      if (found && command) draft.bind({ map, keys: found.keys, command, args: macro });
      else draft.warn(line, 'Expected a binding such as "\\C-a": beginning-of-line');
    }
    return draft.finish({ notation: "emacs", partial: /inputrc$/.test(name), wins: "last" });
  },
};
