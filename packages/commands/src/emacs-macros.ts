import { keymap } from "@keybook/keymap";
import type { CommandContext } from "./command.js";
import { UserError } from "./errors.js";
import type { Preset } from "./options.js";
import type { CommandLoop, Macro } from "./types.js";

function lastMacro(loop: CommandLoop): Macro {
  if (!loop.lastKbdMacro) throw new UserError("No macro has been recorded");
  return loop.lastKbdMacro;
}

/** After a sequence such as `C-x e`, lets its last key alone do the same again. */
function repeatByLastKey({ loop, keys, command, args, signal }: CommandContext): void {
  const key = keys.at(-1);
  if (!key || signal.aborted || (keys.length < 2 && args === undefined)) return;
  const map = keymap();
  map.set([key], { command, args: true });
  loop.setTransientMap(map);
}

function start({ loop, prefix }: CommandContext): void {
  loop.startKbdMacro({ append: !!prefix });
  loop.message(prefix ? "Adding to the macro…" : "Recording a macro…");
}

function end({ loop, count }: CommandContext): unknown {
  const macro = loop.endKbdMacro();
  loop.message(macro.length > 0 ? "Macro recorded" : "Nothing was recorded");
  // Recording it was the first time.
  return count === 1 || count < 0
    ? undefined
    : loop.executeKbdMacro(macro, { count: Math.max(count - 1, 0) });
}

async function callLast(context: CommandContext): Promise<void> {
  const { loop, count } = context;
  if (loop.getSnapshot().recording) loop.endKbdMacro();
  const { type } = await loop.executeKbdMacro(lastMacro(loop), { count });
  if (type === "done") repeatByLastKey(context);
}

async function repeat(context: CommandContext): Promise<void> {
  const { loop, prefix } = context;
  const last = loop.lastAction;
  if (!last || last.command === context.command) throw new UserError("There is no command to repeat");
  await loop.commandExecute(last.command, { ...last, prefix: prefix ?? last.prefix });
  repeatByLastKey(context);
}

function repeatComplex({ loop, count, command }: CommandContext): unknown {
  const entry = loop.commandHistory().filter((each) => each.command !== command)[count - 1];
  if (!entry) throw new UserError("There is no such command in the history");
  return loop.commandExecute(entry.command, { values: entry.values, record: count > 1 });
}

/**
 * Commands that record and repeat, on Emacs's keys: `C-x (`, `C-x )`, `C-x e`, `<f3>`, `<f4>`, `C-x z` and
 * `C-x M-:`. To bind them yourself, take only its `commands`.
 */
export const emacsMacros: Preset = {
  bindings: {
    "C-x (": "start-kbd-macro",
    "C-x )": "end-kbd-macro",
    "C-x e": "call-last-kbd-macro",
    "<f3>": "start-kbd-macro",
    "<f4>": "end-or-call-kbd-macro",
    "C-x z": "repeat",
    "C-x M-:": "repeat-complex-command",
  },
  commands: {
    "start-kbd-macro": {
      title: "Record a macro",
      doc: "Start recording what you type. With an argument, add to the last macro.",
      run: start,
    },
    "end-kbd-macro": {
      title: "Stop recording",
      doc: "Finish the macro. With an argument, run it until it has been done that many times.",
      run: end,
    },
    "call-last-kbd-macro": {
      title: "Run the last macro",
      doc: "Type the last macro again. An argument says how often; 0 is until it fails.",
      run: callLast,
    },
    "end-or-call-kbd-macro": {
      doc: "Finish the macro that is being recorded, or else run the last one.",
      hidden: true,
      run: (context: CommandContext) => (context.loop.getSnapshot().recording ? end : callLast)(context),
    },
    repeat: { title: "Repeat", doc: "Run the last command again.", run: repeat },
    "repeat-complex-command": {
      title: "Repeat with the same answers",
      doc: "Run the last command that prompted again, with the same answers. An argument goes further back.",
      run: repeatComplex,
    },
  },
};
