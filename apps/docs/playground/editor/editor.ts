import { type LineNumbers, lineNumbers } from "../line-numbers.js";
import type { Buffer, State } from "./buffer.js";
import { lineAt, type Range } from "./positions.js";

/** A text area that shows a buffer. It knows nothing of keys, and fires `change` when the text or file changes. */
export class Editor extends EventTarget {
  readonly field: HTMLTextAreaElement;
  readonly #lines: LineNumbers;
  #buffer: Buffer;

  constructor(field: HTMLTextAreaElement, buffer: Buffer) {
    super();
    this.field = field;
    this.#lines = lineNumbers(field);
    this.#buffer = buffer;
    this.#draw();
    field.addEventListener("beforeinput", (event) => {
      this.#keep();
      // The browser's own history knows nothing of what commands have done.
      if (!event.inputType.startsWith("history")) return;
      event.preventDefault();
      this.update((buffer) => (event.inputType === "historyUndo" ? buffer.undo() : buffer.redo()));
    });
    field.addEventListener("input", (event) => this.#keep((event as InputEvent).inputType));
  }

  get buffer(): Buffer {
    return this.#buffer;
  }

  get text(): string {
    return this.field.value;
  }

  get selection(): Range {
    return [this.field.selectionStart, this.field.selectionEnd];
  }

  get selectedText(): string {
    return this.text.slice(...this.selection);
  }

  /** The end of the selection that stays, and the end that moves. */
  get ends(): { anchor: number; head: number } {
    const [start, end] = this.selection;
    return this.field.selectionDirection === "backward"
      ? { anchor: end, head: start }
      : { anchor: start, head: end };
  }

  show(buffer: Buffer): void {
    this.update(() => {
      this.#buffer = buffer;
    });
  }

  select(anchor: number, head = anchor): void {
    const direction = head < anchor ? "backward" : "forward";
    this.field.setSelectionRange(Math.min(anchor, head), Math.max(anchor, head), direction);
    this.#lines.reveal(lineAt(this.text, head));
  }

  /** Replaces a range, leaving the cursor after the new text unless there is a `selection`. */
  replace([start, end]: Range, insert: string, selection?: Range): void {
    const text = this.text.slice(0, start) + insert + this.text.slice(end);
    const after = start + insert.length;
    this.update((buffer) => buffer.change({ text, selection: selection ?? [after, after] }));
  }

  /** Does something to the buffer, and shows the result. */
  update(action: (buffer: Buffer) => void): void {
    this.#keep();
    action(this.#buffer);
    this.#draw();
    this.#lines.reveal(lineAt(this.text, this.ends.head));
  }

  /** Takes in what the user has done to the field. */
  #keep(group?: string): void {
    const state: State = { text: this.text, selection: this.selection };
    this.#buffer.change(state, group);
    this.dispatchEvent(new Event("change"));
  }

  #draw(): void {
    const { text, selection } = this.#buffer.state;
    this.field.value = text;
    this.field.setSelectionRange(...selection);
    this.#lines.update();
    this.dispatchEvent(new Event("change"));
  }
}
