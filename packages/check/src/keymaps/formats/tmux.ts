import type { Keys } from "@keybook/core";
import { Draft } from "../model/draft.js";
import type { Format, Source } from "../model/format.js";
import { linesOf } from "../model/lines.js";
import { keysOf, readStroke } from "../model/spelling.js";

const WORD = /\s*("(?:\\.|[^"\\])*"|'[^']*'|(?:\\.|[^\s\\])+)/y;

/** tmux's own names, and the mouse events for which we have none. */
const NAMES: Readonly<Record<string, string>> = {
  DC: "Delete",
  IC: "Insert",
  "KP*": "KPMultiply",
  "KP/": "KPDivide",
  "KP+": "KPAdd",
  "KP-": "KPSubtract",
  "KP.": "KPDecimal",
};
const OTHER_KEY = /(?<=^|-)((Mouse|Wheel|(Double|Triple|Second)Click)\w+|Any|User\d+)$/;

function readKey(written: string): Keys | undefined {
  const text = written.replace(/(?<=^|-)(DC|IC|KP[-*/+.])$/, (name) => NAMES[name] ?? name);
  const other = OTHER_KEY.exec(text)?.[0];
  // The modifiers are read with a stand-in for the key.
  const stroke = readStroke(text.replace(OTHER_KEY, "x"));
  if (!stroke) return undefined;
  const capitals = { alone: true, modified: !stroke.modifiers.includes("control") };
  return keysOf([other ? { ...stroke, base: `<${other}>` } : stroke], capitals);
}

interface Bind {
  readonly table: string;
  readonly note: string | undefined;
  readonly key: string;
  readonly command: string;
}

/** Reads the arguments of `bind-key`. */
function readBind(text: string): Bind {
  let rest = text;
  function next(): string {
    WORD.lastIndex = 0;
    const [whole = "", word = ""] = WORD.exec(rest) ?? [];
    rest = rest.slice(whole.length);
    return /^'.*'$/.test(word) ? word.slice(1, -1) : word.replace(/^"(.*)"$/, "$1").replace(/\\(.)/g, "$1");
  }
  let table = "prefix";
  let note: string | undefined;
  let word = next();
  for (; /^-[nrNT]+$/.test(word); word = next()) {
    if (word.includes("n")) table = "root";
    if (word.endsWith("T")) table = next();
    if (word.endsWith("N")) note = next();
  }
  return { table, note, key: word, command: rest.trim().replaceAll(" \\; ", "; ") };
}

/** What `tmux list-keys` prints, which is also the syntax of `tmux.conf`. */
export const tmux: Format<Source> = {
  name: "tmux",
  fits: ({ name, text }) => /^bind-key\s/m.test(text) || (/tmux/.test(name) && /^\s*bind\s/m.test(text)),
  read({ name, text }) {
    const draft = new Draft();
    const binds = linesOf(text).flatMap((line) => {
      const rest = /^bind(?:-key)?\s(.*)/.exec(line.text)?.[1];
      return rest === undefined ? [] : [{ line, ...readBind(rest) }];
    });
    // `list-keys` does not print the prefix, but the key that sends it is nearly always the prefix itself.
    const set = /^\s*set(?:-option)?\s+(?:-\w+\s+)*prefix\s+["']?([^\s"']+)/m.exec(text)?.[1];
    const sender = binds.findLast(({ command }) => command === "send-prefix")?.key;
    const prefix = readKey(set ?? sender ?? "C-b") ?? [];
    for (const { line, table, note: label, key, command } of binds) {
      const keys = readKey(key);
      const map = table === "prefix" ? "root" : table;
      if (!keys) draft.warnOfKey(line, key);
      else if (!command) draft.warn(line, "A command is missing");
      else draft.bind({ map, keys: table === "prefix" ? [...prefix, ...keys] : keys, command, label });
    }
    const partial = /\.(conf|tmux)$/.test(name);
    return draft.finish({ notation: "emacs", partial, wins: "last", isActive: (map) => map === "root" });
  },
};
