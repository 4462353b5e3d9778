import { commandLoop } from "@keybook/commands";
import { attachLoop, editingChords, modalDialogs } from "@keybook/dom";
import { keyContext } from "@keybook/dom/context";
import { contextMenu } from "@keybook/dom/context-menu";
import { showDialog } from "@keybook/dom/dialog";
import { echoArea } from "@keybook/dom/echo-area";
import { showHelp } from "@keybook/dom/help";
import { keyHints } from "@keybook/dom/hints";
import { showKeyEditor } from "@keybook/dom/key-editor";
import { keyLabel } from "@keybook/dom/key-label";
import { menuBar } from "@keybook/dom/menu-bar";
import { commandPalette } from "@keybook/dom/palette";
import { toolBar } from "@keybook/dom/tool-bar";
import { keymap } from "@keybook/keymap";
import { keymapFile, keymapOverrides } from "@keybook/keymap/file";
import { readString } from "@keybook/minibuffer";
import { log, type Scene } from "./report.js";

/** An application with every widget. The command `native` has the layout's word for its title. */
export function widgets({ word }: Scene): (() => void)[] {
  document.body.innerHTML = '<header></header><button id="start">Start</button><p id="label"></p>';
  const header = document.querySelector("header") as HTMLElement;
  const start = document.getElementById("start") as HTMLElement;
  const items = { "<one>": { command: "one", label: "1st" }, "<native>": { command: "native", label: word } };
  const defaults = keymap({
    "Mod+K": "command-palette",
    "Mod+E": "ask",
    "?": "help",
    "g i": "one",
    F2: "native",
    F3: "tools",
    F4: "confirm",
    F8: "edit",
    "<menu-bar> <file>": { label: "File", keymap: keymap(items) },
    "<tool-bar>": keymap(items),
  });
  const question = keymap({
    k: { command: "one", label: "Keep" },
    d: { command: "native", label: "Discard" },
  });
  const overrides = keymapOverrides(keymapFile({ global: defaults }));
  const loop = commandLoop({ maps: overrides.layer(defaults), notation: "pc" });
  const context = keyContext({ loop });
  const palette = commandPalette(context);
  loop.on("error", (error) => log.push(String(error)));
  loop.defineCommands({
    one: { title: "1st", run: () => log.push("one") },
    native: { title: word, run: () => log.push("native") },
    ask: async () => log.push(await readString(palette.minibuffer, "Name: ")),
    help: () => showHelp(context),
    edit: () => showKeyEditor(context, overrides),
    confirm: () => showDialog(context, question),
    tools: () => header.querySelector<HTMLElement>("[role=toolbar] [tabindex='0']")?.focus(),
  });
  start.focus();
  return [
    attachLoop(window, loop, { yieldTo: [editingChords, modalDialogs] }),
    palette.dispose,
    menuBar(header, context),
    toolBar(header, context),
    contextMenu(start, context, keymap(items)),
    keyHints(context, { delay: 0 }),
    echoArea(document.body, context),
    keyLabel(document.getElementById("label") as HTMLElement, context, { command: "native" }),
  ];
}
