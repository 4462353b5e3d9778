import type { CandidateList, Minibuffer } from "@keybook/minibuffer";
import { readListed } from "@keybook/minibuffer/internal";
import type { KeyContext } from "../context/types.js";
import { linkField } from "../prompt/field.js";
import { hoverRow } from "../prompt/list.js";
import type { View } from "../prompt/view.js";
import { whenReady } from "./choose.js";
import type { PaletteState } from "./state.js";
import type { PaletteRow, PaletteSnapshot } from "./types.js";
import { openPaletteView } from "./view.js";

// With a loop, the palette is also a prompt of its minibuffer. Keys and clicks reach the palette's state as that
// prompt's commands, so macros record them, and Emacs's editing keys and the history work in its field.

function candidatesOf({ sections, total }: PaletteSnapshot): CandidateList {
  const groups = sections.map(({ title, rows }) => ({
    title,
    rows: rows.map(({ id, title: label, description = "", ranges, index, keys }) => {
      return { text: id, label, prefix: "", suffix: description, ranges, index, keys };
    }),
  }));
  return { groups, total, rows: groups.flatMap(({ rows }) => rows) };
}

/** Reads a row of a palette that is open, as a prompt. */
export async function readRow(
  minibuffer: Minibuffer,
  label: string,
  state: PaletteState<string>,
  signal: AbortSignal,
): Promise<PaletteRow | undefined> {
  const indexOf = (id: string): number => state.getSnapshot().rows.findIndex((row) => row.id === id);
  let listed: { readonly of: unknown; readonly completions: CandidateList } | undefined;
  let chosen: PaletteRow | undefined;
  await readListed(
    minibuffer,
    label,
    { history: "command", signal },
    {
      subscribe: state.subscribe,
      setText: state.setQuery,
      move: state.move,
      back: state.back,
      select: (id) => state.select(indexOf(id)),
      view() {
        const snapshot = state.getSnapshot();
        if (listed?.of !== snapshot.sections)
          listed = { of: snapshot.sections, completions: candidatesOf(snapshot) };
        const { query: text, selected, loading } = snapshot;
        return { text, selected, loading, completions: listed.completions };
      },
      choose(id, exit) {
        function take(): void {
          const choice = state.take(id === undefined ? undefined : indexOf(id));
          chosen = choice?.row;
          if (choice) exit(choice.recentId);
        }
        // A click is on the list that is on show, unless a macro is replaying it.
        return id === undefined || minibuffer.loop.getSnapshot().executingMacro
          ? whenReady(state, take)
          : take();
      },
    },
  );
  return chosen;
}

/** Opens the palette's dialog for the prompt of `readRow`. */
export function openPromptView(
  minibuffer: Minibuffer,
  context: KeyContext,
  state: PaletteState<string>,
  { isEmacs, isClosing }: { readonly isEmacs: boolean; isClosing(event: KeyboardEvent): boolean },
): View {
  const back = (): void => minibuffer.loop.runAction({ command: "minibuffer-back" });

  function onKey(event: KeyboardEvent): void {
    const { key, repeat, target } = event;
    if (target !== view.input && ["Tab", "Enter", " "].includes(key)) return;
    const isBack = key === "Backspace" && view.input.value === "" && state.getSnapshot().path.length > 0;
    // To an Emacs user, Ctrl+K in a field kills the line.
    const action = isBack ? back : !isEmacs && isClosing(event) && minibuffer.cancel;
    if (action) {
      event.preventDefault();
      if (!repeat) action();
    } else field.onKey(event);
  }

  const hover = (index: number): void => hoverRow(minibuffer, index);
  const controls = { onKey, hover, back, choose: minibuffer.choose, close: minibuffer.cancel };
  const view = openPaletteView(context, state, controls, context.icon);
  const field = linkField(view.input, minibuffer, context, isEmacs);
  return {
    close: view.close,
    draw(snapshot) {
      field.draw(snapshot);
      view.draw(snapshot.message?.text);
    },
  };
}
