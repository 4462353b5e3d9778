import type { EventPosition, KeyEvent } from "@keybook/core";

/** What a terminal sends. Positions are cells, from zero. */
export type InputEvent =
  /** A key, a mouse button or the wheel: the only events for keymaps. */
  | ({ readonly type: "key" } & KeyEvent)
  /** Pasted text, with `\n` for every line ending. */
  | { readonly type: "paste"; readonly text: string }
  | { readonly type: "focus"; readonly focused: boolean }
  /** The mouse moved to another cell. */
  | { readonly type: "motion"; readonly position: EventPosition };

/** Input, a call to draw again (a new size, or a return from suspension), or the end of input. */
export type TerminalEvent = InputEvent | { readonly type: "resize" } | { readonly type: "end" };
