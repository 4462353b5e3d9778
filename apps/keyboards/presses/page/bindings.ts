import { bindKeys, editingChords, modalDialogs, whileHeld } from "@keybook/dom";
import { keymap } from "@keybook/keymap";
import { LETTERS } from "../layouts.js";
import { log } from "./report.js";

/** More than any test presses, so that a key which is taken for its neighbour runs the wrong command. */
const KEYS = `
  Mod+Z, Mod+Y, Mod+Shift+Z, Mod+A, Mod+I, Mod+X, Mod+B, Mod+Shift+W, Alt+X, Alt+B, Mod+1, Alt+1, Mod+7,
  Mod+Shift+8, Mod+Shift+9, Mod+/, Mod+[, Mod+], Mod+Shift+[, Mod+., Mod+;, Ctrl+Alt+Q, ?, /, [, ], @, 8, 5,
  J, g g, g i, Enter, Space`;

/** Shortcuts that log their own keys, a text area, a button and a modal dialog. F2, F3 and F4 go to those. */
export function bindings(): (() => void)[] {
  document.body.innerHTML =
    '<textarea id="text"></textarea><button id="button">Send</button><dialog><button id="inside">OK</button></dialog>';
  const byId = (id: string) => document.getElementById(id) as HTMLElement;
  byId("button").onclick = () => log.push("click");
  const names = [...KEYS.trim().split(/,\s+/), "Mod+,", ...LETTERS];
  const maps = keymap<string>({
    ...Object.fromEntries(names.map((keys) => [keys, keys])),
    "<code-KeyW>": "forward",
    "<code-Backquote>": "console",
    F2: "text",
    F3: "button",
    F4: "dialog",
  });
  const handlers = {
    ...Object.fromEntries([...names, "console"].map((keys) => [keys, () => log.push(keys)])),
    forward: whileHeld(() => {
      log.push("go");
      return () => log.push("stop");
    }),
    text: () => byId("text").focus(),
    button: () => byId("button").focus(),
    dialog: () => document.querySelector("dialog")?.showModal(),
  };
  return [bindKeys(window, maps, handlers, { yieldTo: [editingChords, modalDialogs] })];
}
