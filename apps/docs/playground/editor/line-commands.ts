import { type CommandContext, type Commands, defineCommand, UserError } from "@keybook/commands";
import type { Editor } from "./editor.js";
import { lineAt, linesOf, type Range, startOfLine } from "./positions.js";
import { timesOf } from "./typing.js";

const shifted = ([start, end]: Range, by: number): Range => [start + by, end + by];

/** Commands for the lines that the selection touches. */
export function lineCommands(editor: Editor): Commands {
  function move(context: CommandContext, direction: number): void {
    const { text, selection } = editor;
    const [start, end] = linesOf(text, selection);
    const lines = text.split("\n");
    const from = lineAt(text, start) - 1;
    const moved = lines.splice(from, lineAt(text, end) - from);
    const to = from + direction * timesOf(context);
    if (to < 0 || to > lines.length) throw new UserError(to < 0 ? "Start of the text" : "End of the text");
    const result = lines.toSpliced(to, 0, ...moved).join("\n");
    editor.replace([0, text.length], result, shifted(selection, startOfLine(result, to + 1) - start));
  }

  return {
    "duplicate-line": defineCommand({
      title: "Duplicate line",
      doc: "Copy this line, as many times as the argument says.",
      run(context) {
        const [start, end] = linesOf(editor.text, editor.selection);
        const copies = `${editor.text.slice(start, end)}\n`.repeat(timesOf(context));
        editor.replace([start, start], copies, shifted(editor.selection, copies.length));
      },
    }),
    "move-line-up": defineCommand({
      title: "Move line up",
      doc: "Exchange this line with the one above.",
      run: (context) => move(context, -1),
    }),
    "move-line-down": defineCommand({
      title: "Move line down",
      doc: "Exchange this line with the one below.",
      run: (context) => move(context, 1),
    }),
    "delete-line": defineCommand({
      title: "Delete line",
      doc: "Delete this line, or as many as the argument says.",
      run(context) {
        const [start, end] = linesOf(editor.text, editor.selection);
        if (start === editor.text.length) throw new UserError("End of the text");
        const last = lineAt(editor.text, end) - 1 + timesOf(context);
        editor.replace([start, Math.max(start, editor.text.split("\n", last).join("\n").length + 1)], "");
      },
    }),
    "sort-lines": defineCommand({
      title: "Sort lines",
      doc: "Sort the selected lines, or all. With an argument, sort backwards.",
      run({ prefix }) {
        const range = linesOf(editor.text, editor.selectedText ? editor.selection : [0, editor.text.length]);
        const lines = editor.text.slice(...range).split("\n");
        lines.sort(new Intl.Collator(undefined, { numeric: true }).compare);
        editor.replace(range, (prefix ? lines.reverse() : lines).join("\n"), range);
      },
    }),
  };
}
