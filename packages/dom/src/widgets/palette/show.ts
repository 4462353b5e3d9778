import type { KeyContext } from "../context/types.js";
import { together } from "../shared/dom.js";
import type { PaletteControls } from "./controls.js";
import type { DrawIcon } from "./parts.js";
import type { PaletteState } from "./state.js";
import { openPaletteView, type PaletteView } from "./view.js";

/** Shows a palette that has no loop whenever it is open, until the function that it returns is called. */
export function showPalette<Icon>(
  context: KeyContext,
  state: PaletteState<Icon>,
  controls: PaletteControls,
  drawIcon: DrawIcon<Icon>,
): () => void {
  let view: PaletteView | undefined;

  function close(): void {
    view?.close();
    view = undefined;
  }

  function open(): PaletteView {
    const opened = openPaletteView(context, state, controls, drawIcon);
    opened.input.addEventListener("input", () => state.setQuery(opened.input.value));
    return opened;
  }

  function draw(): void {
    const { isOpen, query } = state.getSnapshot();
    if (isOpen) view ??= open();
    else close();
    if (view && view.input.value !== query) view.input.value = query;
    view?.draw();
  }

  draw();
  return together(state.subscribe(draw), close);
}
