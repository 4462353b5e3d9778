import type { Platform } from "@keybook/core";
import { bindKeys } from "@keybook/dom";
import { keymap } from "@keybook/keymap";
import type { Suite } from "../answer.js";

interface BrowserQuestion {
  platform: Platform;
  event: { key?: string; altGraph?: boolean; capsLock?: boolean };
  bound: string[];
  editing?: boolean;
}

/** Node has events but no elements, so the focused element is described rather than made. */
function keydown({ event: { altGraph, capsLock, ...fields }, editing }: BrowserQuestion): Event {
  const states: Record<string, boolean | undefined> = { AltGraph: altGraph, CapsLock: capsLock };
  const event = Object.assign(new Event("keydown", { cancelable: true }), fields);
  if (fields.key !== undefined) Object.assign(event, { getModifierState: (name: string) => !!states[name] });
  return Object.defineProperty(event, "target", { value: { matches: () => !!editing } });
}

export const operations: Suite["operations"] = {
  browser(question: BrowserQuestion) {
    const { bound, platform } = question;
    const fired: string[] = [];
    const view = new EventTarget();
    const map = keymap<string>(Object.fromEntries(bound.map((keys) => [keys, keys])));
    bindKeys(view, map, Object.fromEntries(bound.map((keys) => [keys, () => fired.push(keys)])), {
      platform,
    });
    view.dispatchEvent(keydown(question));
    return fired[0] ?? null;
  },
};
