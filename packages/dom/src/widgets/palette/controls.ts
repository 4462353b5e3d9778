import type { History } from "@keybook/minibuffer";
import type { KeyContext } from "../context/types.js";
import { isComposing } from "../shared/layer.js";
import { runRow, whenReady } from "./choose.js";
import type { PaletteState } from "./state.js";
import { closingKey } from "./toggle.js";

/** What a palette's display asks of whatever works it. */
export interface PaletteControls {
  onKey(event: KeyboardEvent): void;
  hover(index: number): void;
  choose(index: number): void;
  back(): void;
  close(): void;
}

const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const CONTROL_STEPS: Readonly<Record<string, number>> = { n: 1, j: 1, p: -1, k: -1 };

/** Works a palette with no command loop. `command` is the one that opens it, whose key closes it again. */
export function directControls<Icon>(
  state: PaletteState<Icon>,
  context: KeyContext,
  { command, history }: { readonly command: string; readonly history: Pick<History, "add"> },
): PaletteControls & Pick<PaletteState<Icon>, "open"> {
  let isClosing = closingKey(context, command);

  function choose(index?: number): void {
    const choice = state.take(index);
    if (!choice) return;
    history.add(choice.recentId);
    state.close();
    runRow(context, choice.row);
  }

  function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
    const { key, ctrlKey, repeat } = event;
    const { query, path } = state.getSnapshot();
    const step = ctrlKey ? CONTROL_STEPS[key] : STEPS[key];
    if (key === "Escape" || isClosing(event)) return () => repeat || state.close();
    if (step) return () => state.move(step);
    // Enter on one of the dialog's buttons presses that.
    if (key === "Enter" && !(event.target instanceof HTMLButtonElement))
      return () => repeat || whenReady(state, choose);
    // Holding Backspace clears the field and stops there.
    return key === "Backspace" && query === "" && path.length > 0 && !repeat ? state.back : undefined;
  }

  return {
    open(page) {
      isClosing = closingKey(context, command);
      state.open(page);
    },
    choose,
    hover: state.select,
    back: state.back,
    close: state.close,
    onKey(event) {
      const action = !event.defaultPrevented && !isComposing(event) && actionOf(event);
      if (!action) return;
      event.preventDefault();
      action();
    },
  };
}
