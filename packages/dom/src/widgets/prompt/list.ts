import type { CandidateList, CandidateRow, Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import type { KeyContext } from "../context/types.js";
import { h } from "../shared/dom.js";
import { ariaShortcut, keysOf } from "../shared/keys.js";
import { highlighted, type Listbox, listbox, type OptionGroup } from "../shared/listbox.js";

export interface List extends Pick<Listbox, "element" | "onKey"> {
  /** Gives the id of the selected option. */
  draw(snapshot: PromptSnapshot): string | undefined;
}

function optionOf(context: KeyContext, row: CandidateRow): OptionGroup["options"][number] {
  return {
    attributes: { "aria-keyshortcuts": ariaShortcut(context, row.keys) },
    children: [
      row.prefix && h("span", { class: "kb-before" }, row.prefix.trim()),
      h("span", { class: "kb-name" }, ...highlighted(row.label, row.ranges)),
      row.suffix && h("span", { class: "kb-note" }, row.suffix.trim()),
      row.keys && keysOf(context, row.keys),
    ],
  };
}

/** Selects the row under the pointer, unless a macro is being recorded: hovering is no step of one. */
export function hoverRow(minibuffer: Minibuffer, index: number): void {
  if (!minibuffer.loop.getSnapshot().recording) minibuffer.select(index);
}

/** The listbox of a prompt. It has only the rows that the minibuffer lists, however many match. */
export function candidateList(minibuffer: Minibuffer, context: KeyContext, labelId: string): List {
  let drawn: { list?: CandidateList | undefined; revision?: number; text?: string } = {};
  const box = listbox(
    { "aria-labelledby": labelId },
    {
      choose: minibuffer.choose,
      hover: (index) => hoverRow(minibuffer, index),
      more() {
        // The minibuffer lists more when the selection passes the last row.
        minibuffer.select((drawn.list?.rows.length ?? 0) - 1);
        minibuffer.loop.runAction({ command: "minibuffer-next-completion" });
      },
    },
  );
  return {
    ...box,
    draw({ completions: list, selected, text }) {
      const { revision } = context.getSnapshot();
      if (list !== drawn.list || revision !== drawn.revision) {
        const groups = (list?.groups ?? []).map(({ title, rows }) => ({
          title,
          options: rows.map((row) => optionOf(context, row)),
        }));
        box.show(groups, list?.total ?? 0);
        if (text !== drawn.text && drawn.list) box.element.scrollTop = 0;
        drawn = { list, revision, text };
      }
      return box.select(selected);
    },
  };
}
