import { type Commands, defineCommand, UserError } from "@keybook/commands";
import { type Minibuffer, readString } from "@keybook/minibuffer";
import type { Editor } from "./editor.js";
import { startOfLine, wordAt } from "./positions.js";

export function editCommands(editor: Editor, minibuffer: Minibuffer): Commands {
  function changeCase(convert: (text: string) => string): void {
    const range = editor.selectedText ? editor.selection : wordAt(editor.text, editor.ends.head);
    editor.replace(range, convert(editor.text.slice(...range)));
  }

  return {
    undo: defineCommand({
      title: "Undo",
      doc: "Take back the last change.",
      run() {
        if (!editor.buffer.canUndo) throw new UserError("There is nothing to undo");
        editor.update((buffer) => buffer.undo());
      },
    }),
    redo: defineCommand({
      title: "Redo",
      doc: "Make again the change that \\[undo] took back.",
      run() {
        if (!editor.buffer.canRedo) throw new UserError("There is nothing to redo");
        editor.update((buffer) => buffer.redo());
      },
    }),
    cut: {
      title: "Cut",
      doc: "Move the selection to the clipboard.",
      run: () => document.execCommand("cut"),
    },
    copy: {
      title: "Copy",
      doc: "Put the selection on the clipboard.",
      run: () => document.execCommand("copy"),
    },
    paste: defineCommand({
      title: "Paste",
      doc: "Insert the text that is on the clipboard.",
      async run() {
        const text = await navigator.clipboard?.readText().catch(() => undefined);
        if (text === undefined)
          throw new UserError("The browser keeps the clipboard: paste with its own key");
        editor.replace(editor.selection, text.replace(/\r\n?/g, "\n"));
      },
    }),
    "select-all": { title: "Select all", doc: "Select the whole text.", run: () => editor.field.select() },
    "upper-case": {
      title: "Upper case",
      doc: "Put the selection, or the word at the cursor, in capitals.",
      run: () => changeCase((text) => text.toUpperCase()),
    },
    "lower-case": {
      title: "Lower case",
      doc: "Put the selection, or the word at the cursor, in small letters.",
      run: () => changeCase((text) => text.toLowerCase()),
    },
    find: defineCommand({
      title: "Find",
      doc: "Select the next place where some text occurs.",
      async run() {
        const defaults = minibuffer.history("find").items.slice(0, 1);
        const wanted = await readString(minibuffer, "Find: ", { history: "find", defaults });
        const next = editor.text.indexOf(wanted, editor.selection[1]);
        const start = next < 0 ? editor.text.indexOf(wanted) : next;
        if (start < 0) throw new UserError(`“${wanted}” is not in this file`);
        editor.select(start, start + wanted.length);
      },
    }),
    "go-to-line": defineCommand({
      title: "Go to line",
      doc: "Go to the line whose number is the argument, or ask for one.",
      interactive: "NGo to line: ",
      run: (line) => editor.select(startOfLine(editor.text, line)),
    }),
  };
}
