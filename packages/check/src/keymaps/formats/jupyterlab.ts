import type { Keys, Platform } from "@keybook/core";
import { jsonValue } from "@keybook/keymap/json";
import { type Data, itemsOf, propertyOf, textAt, textOf } from "../model/data.js";
import { Draft } from "../model/draft.js";
import type { Format } from "../model/format.js";
import { groupByKeys } from "../model/per-platform.js";
import { LABELS, readPresses } from "../model/spelling.js";

const OVERRIDES: Readonly<Record<Platform, string>> = {
  mac: "macKeys",
  windows: "winKeys",
  linux: "linuxKeys",
};

/** A plugin's schema, a user's settings, or the list by itself. */
const listIn = (root: Data): Data =>
  propertyOf(root, "jupyter.lab.shortcuts") ?? propertyOf(root, "shortcuts") ?? root;

function readShortcut(item: Data, command: string, draft: Draft): void {
  const unknown = new Set<string>();
  function keysOn(platform: Platform): Keys | undefined {
    const written = propertyOf(item, OVERRIDES[platform]) ?? propertyOf(item, "keys");
    const presses = itemsOf(written).map((press) => textOf(press)?.trim().replace(/\s+/g, "+") ?? "");
    // A shortcut with no key is there for users to give it one. Cmd is a key only on a Mac.
    if (!presses.join("") || (platform !== "mac" && /\bCmd\+/.test(presses.join()))) return undefined;
    const keys = readPresses(presses, LABELS);
    if (!keys) unknown.add(presses.join(", "));
    return keys;
  }
  const args = propertyOf(item, "args");
  const map = textAt(item, "selector")?.trim().replace(/\s+/g, " ");
  for (const group of groupByKeys(keysOn))
    draft.bind({ ...group, map, command, args: args && jsonValue(args) });
  for (const text of unknown) draft.warnOfKey(item, text);
}

/** JupyterLab's shortcuts, with one map for each selector. */
export const jupyterLab: Format = {
  name: "jupyterlab",
  fits: ({ root }) =>
    itemsOf(listIn(root)).some(
      (item) => propertyOf(item, "selector") && propertyOf(item, "keys")?.type === "array",
    ),
  read({ root }) {
    const draft = new Draft();
    for (const item of itemsOf(listIn(root))) {
      const command = textAt(item, "command");
      const disabled = propertyOf(item, "disabled");
      if (!command) draft.warn(item, '"command" is missing');
      else draft.describe(command);
      if (command && !(disabled && jsonValue(disabled))) readShortcut(item, command, draft);
    }
    return draft.finish({
      notation: "pc",
      partial: true,
      isActive: (map) => map === "body" || map === "global",
    });
  },
};
