import type { CandidateList, CandidateRow, Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import type { KeyContext } from "../shared/context-types.js";
import { type Child, fill, h, newId, setAttributes } from "../shared/dom.js";
import { ariaShortcut, keysOf } from "../shared/keys.js";

/** The keys to show beside a row, asked each time that it is drawn. */
export type RowKeys = (row: CandidateRow) => CandidateRow["keys"];

export interface List {
  readonly element: HTMLElement;
  /** Gives the id of the selected option. */
  draw(snapshot: PromptSnapshot): string | undefined;
  /** Call it at each key: from then on, scrolling follows the selection and not the other way round. */
  onKey(): void;
}

function highlighted({ label, ranges }: CandidateRow): Child[] {
  let done = 0;
  const parts = ranges.flatMap(([start, end]) => {
    const before = label.slice(done, start);
    done = end;
    return [before, h("mark", {}, label.slice(start, end))];
  });
  return [...parts, label.slice(done)];
}

/** The listbox of a prompt. It has only the rows that the minibuffer lists, however many match. */
export function candidateList(
  minibuffer: Minibuffer,
  context: KeyContext,
  labelId: string,
  rowKeys: RowKeys,
): List {
  const id = newId();
  const element = h("div", {
    id,
    class: "kb-options",
    role: "listbox",
    "aria-labelledby": labelId,
    tabindex: -1,
  });
  let options: HTMLElement[] = [];
  let drawn: { list?: CandidateList | undefined; revision?: number; text?: string } = {};
  let current: HTMLElement | undefined;
  let isPointing = false;

  function option(row: CandidateRow, total: number): HTMLElement {
    const keys = rowKeys(row);
    options[row.index] = h(
      "div",
      {
        id: `${id}-${row.index}`,
        class: "kb-option",
        role: "option",
        "aria-selected": false,
        "aria-posinset": row.index + 1,
        "aria-setsize": total,
        "aria-keyshortcuts": ariaShortcut(context, keys),
      },
      row.prefix && h("span", { class: "kb-before" }, row.prefix.trim()),
      h("span", { class: "kb-name" }, ...highlighted(row)),
      row.suffix && h("span", { class: "kb-note" }, row.suffix.trim()),
      keys && keysOf(context, keys),
    );
    return options[row.index] as HTMLElement;
  }

  function build({ groups, total }: CandidateList): Child[] {
    return groups.flatMap(({ title, rows }) => {
      const children = rows.map((row) => option(row, total));
      if (title === undefined) return children;
      const heading = h("div", { class: "kb-group-title", "aria-hidden": true }, title);
      return h("div", { role: "group", "aria-label": title }, heading, ...children);
    });
  }

  const indexOf = ({ target }: Event): number => options.findIndex((each) => each.contains(target as Node));

  element.addEventListener("click", (event) => minibuffer.choose(indexOf(event)));
  element.addEventListener("pointermove", (event) => {
    // Rows that come under a resting pointer must not take the selection.
    if (event.pointerType === "touch" || !(event.movementX || event.movementY)) return;
    isPointing = true;
    // Hovering is no step of a macro.
    if (!minibuffer.loop.getSnapshot().recording) minibuffer.select(indexOf(event));
  });
  for (const type of ["wheel", "pointerdown"]) {
    element.addEventListener(
      type,
      () => {
        isPointing = true;
      },
      { passive: true },
    );
  }
  element.addEventListener("scroll", () => {
    const isAtEnd = element.scrollTop + element.clientHeight > element.scrollHeight - 40;
    if (!isPointing || !isAtEnd || options.length >= (drawn.list?.total ?? 0)) return;
    // The minibuffer lists more when the selection passes the last row.
    minibuffer.select(options.length - 1);
    minibuffer.loop.runAction({ command: "minibuffer-next-completion" });
  });

  return {
    element,
    onKey() {
      isPointing = false;
    },
    draw({ completions: list, selected, text }) {
      const { revision } = context.getSnapshot();
      if (list !== drawn.list || revision !== drawn.revision) {
        options = [];
        fill(element, ...(list ? build(list) : []));
        if (text !== drawn.text && drawn.list) element.scrollTop = 0;
        drawn = { list, revision, text };
      }
      element.hidden = options.length === 0;
      const next = options[selected ?? -1];
      if (next !== current) {
        if (current) setAttributes(current, { "aria-selected": false });
        if (next) setAttributes(next, { "aria-selected": true });
        if (!isPointing) next?.scrollIntoView({ block: "nearest" });
        current = next;
      }
      return current?.id;
    },
  };
}
