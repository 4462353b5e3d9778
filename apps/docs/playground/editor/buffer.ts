import type { Range } from "./positions.js";

export interface State {
  readonly text: string;
  readonly selection: Range;
}

/** An open file: its text, and the changes that can be undone. */
export class Buffer {
  file: string;
  state: State;
  savedText: string;
  #undo: State[] = [];
  #redo: State[] = [];
  #group: unknown;

  constructor(file: string, text: string) {
    this.file = file;
    this.savedText = text;
    this.state = { text, selection: [0, 0] };
  }

  get isModified(): boolean {
    return this.state.text !== this.savedText;
  }

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canRedo(): boolean {
    return this.#redo.length > 0;
  }

  /** Changes that follow each other with the same `group` are undone together. */
  change(next: State, group?: unknown): void {
    if (next.text !== this.state.text) {
      if (group === undefined || group !== this.#group) this.#undo.push(this.state);
      this.#redo = [];
      this.#group = group;
    } else if (String(next.selection) !== String(this.state.selection)) this.#group = undefined;
    this.state = next;
  }

  undo(): void {
    this.#travel(this.#undo, this.#redo);
  }

  redo(): void {
    this.#travel(this.#redo, this.#undo);
  }

  #travel(from: State[], to: State[]): void {
    const next = from.pop();
    if (!next) return;
    to.push(this.state);
    this.state = next;
    this.#group = undefined;
  }
}
