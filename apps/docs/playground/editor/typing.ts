import { type Command, type CommandContext, type Commands, UserError } from "@keybook/commands";
import { keyCharacter } from "@keybook/core";
import { type Keymap, keymap, setRange } from "@keybook/keymap";
import type { Editor } from "./editor.js";
import { byCharacter, byLine, byWord, type Step, toLineEdge } from "./positions.js";

// A text area types and moves by itself, but a macro cannot replay that and a prefix argument cannot repeat it.
// So those keys have commands too, which leave the work to the browser at all other times.

const MOVES: Record<string, [Step, number]> = {
  Left: [byCharacter, -1],
  Right: [byCharacter, 1],
  Up: [byLine, -1],
  Down: [byLine, 1],
  Home: [toLineEdge, -1],
  End: [toLineEdge, 1],
  "Ctrl+Left": [byWord, -1],
  "Ctrl+Right": [byWord, 1],
  "Alt+Left": [byWord, -1],
  "Alt+Right": [byWord, 1],
  "Cmd+Left": [toLineEdge, -1],
  "Cmd+Right": [toLineEdge, 1],
};

/** More than anyone means, and few enough that the page stays alive. */
const MOST = 10_000;

/** The prefix argument as a number of times. */
export function timesOf({ count }: CommandContext): number {
  if (count < 0 || count > MOST) throw new UserError(`The argument must be from 0 to ${MOST}`);
  return count;
}

const standIn = (doc: string, run: (context: CommandContext) => void): Command => ({
  doc,
  hidden: true,
  run(context: CommandContext) {
    const { recording, executingMacro } = context.loop.getSnapshot();
    if (recording || executingMacro || context.prefix) run(context);
    else context.decline();
  },
});

export function typing(editor: Editor): { map: Keymap; commands: Commands } {
  const map = keymap({
    Enter: { command: "type-character", args: "\n" },
    Backspace: { command: "erase", args: "Left" },
    Delete: { command: "erase", args: "Right" },
    "Ctrl+Backspace": { command: "erase", args: "Ctrl+Left" },
    "Alt+Backspace": { command: "erase", args: "Alt+Left" },
  });
  setRange(map, "Space", "~", "type-character");
  setRange(map, "\u00a1", "\u{10ffff}", "type-character");
  for (const keys of Object.keys(MOVES)) {
    map.set(keys, { command: "move-cursor", args: keys });
    map.set(`Shift+${keys}`, { command: "extend-selection", args: keys });
  }

  /** Failing at the end of the text is what stops a macro that is run "until it fails". */
  function target(context: CommandContext): number {
    const [step, direction] = MOVES[String(context.args)] ?? [byCharacter, 1];
    let at: number | undefined = editor.ends.head;
    for (let left = timesOf(context); left > 0 && at !== undefined; left--)
      at = step(editor.text, at, direction);
    if (at === undefined) throw new UserError(direction > 0 ? "End of the text" : "Start of the text");
    return at;
  }

  const commands: Commands = {
    "type-character": standIn("Type this character.", (context) => {
      const character = context.args ?? context.keys.map(keyCharacter).join("");
      editor.replace(editor.selection, String(character).repeat(timesOf(context)));
    }),
    erase: standIn("Delete the selection, or what is next to the cursor.", (context) => {
      if (editor.selectedText) return editor.replace(editor.selection, "");
      const ends = [editor.ends.head, target(context)];
      editor.replace([Math.min(...ends), Math.max(...ends)], "");
    }),
    "move-cursor": standIn("Move the cursor.", (context) => {
      // As in any text area, these two only go to an end of the selection if there is one.
      const end = editor.selection[["Left", "Right"].indexOf(String(context.args))];
      editor.select(editor.selectedText && end !== undefined ? end : target(context));
    }),
    "extend-selection": standIn("Select more or less.", (context) =>
      editor.select(editor.ends.anchor, target(context)),
    ),
    "insert-text": {
      hidden: true,
      run: ({ args }: CommandContext) => editor.replace(editor.selection, String(args)),
    },
  };
  return { map, commands };
}
