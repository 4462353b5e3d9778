import { commandLoop, emacs } from "@keybook/commands";
import { completingRead, createMinibuffer, historyList } from "@keybook/minibuffer";
import type { Suite } from "../answer.js";
import { type TableSpec, tableOf } from "./completion.js";

interface Question {
  table: TableSpec;
  ignoreCase?: boolean;
  requireMatch: boolean | "confirm";
  defaults: string[];
  history: string[];
  typed: string;
}

export const operations: Suite["operations"] = {
  async minibuffer({ table, history: items, typed, ignoreCase, requireMatch, defaults }: Question) {
    const minibuffer = createMinibuffer({ loop: commandLoop({ preset: emacs }), autoHelp: false });
    const history = historyList({ items });
    const answer = completingRead(minibuffer, "", tableOf(table), {
      history,
      ignoreCase,
      requireMatch,
      defaults,
    });
    await minibuffer.loop.type(typed);
    const open = minibuffer.getSnapshot();
    return open ? { text: open.text, point: open.point } : { result: await answer, history: history.items };
  },
};
