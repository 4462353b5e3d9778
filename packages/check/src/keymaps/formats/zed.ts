import type { Keys } from "@keybook/core";
import { jsonValue } from "@keybook/keymap/json";
import { itemsOf, membersOf, propertyOf, textAt, textOf } from "../model/data.js";
import { Draft } from "../model/draft.js";
import type { Format } from "../model/format.js";
import { platformsIn } from "../model/platforms.js";
import { keysOf, readStroke, SHIFTED } from "../model/spelling.js";

/** Keys that we have no other name for: those of special keyboards, a modifier by itself, and any with Fn. */
const OTHER_KEY =
  /(?<=^|-)(fn-\w+|copy|cut|paste|new|open|save|find|back|forward|shift|ctrl|control|alt|cmd|fn)$/;

function readKeys(text: string): Keys | undefined {
  const strokes = text
    .trim()
    .split(/\s+/)
    .map((press) => {
      const name = OTHER_KEY.exec(press)?.[0];
      // The modifiers are read with a stand-in for the key.
      const stroke = readStroke(press.replace(OTHER_KEY, "x"));
      return stroke && name ? { ...stroke, base: `<${name}>` } : stroke;
    });
  return strokes.every((stroke) => stroke !== undefined) ? keysOf(strokes, SHIFTED) : undefined;
}

/** Zed's `keymap.json`: a list of sections, each with `bindings` and perhaps a `context`. */
export const zed: Format = {
  name: "zed",
  fits: ({ root }) =>
    root.type === "array" &&
    root.items.some((item) => propertyOf(item, "bindings")?.type === "object") &&
    !root.items.some((item) => propertyOf(item, "name") ?? propertyOf(item, "mode")),
  read({ root, name }) {
    const draft = new Draft();
    for (const section of itemsOf(root)) {
      const map = textAt(section, "context")?.trim().replace(/\s+/g, " ");
      const system = map?.includes("||") ? undefined : /\bos ?== ?(\w+)/.exec(map ?? "")?.[1];
      const platforms = platformsIn(system ?? "");
      for (const member of membersOf(propertyOf(section, "bindings"))) {
        const [action, args] = itemsOf(member.value);
        const command = action?.type === "null" ? null : textOf(action);
        const keys = readKeys(member.name);
        if (command === undefined || command === "") draft.warn(member.value, "Expected an action, or null");
        else if (keys) draft.bind({ map, platforms, keys, command, args: args && jsonValue(args) });
        else draft.warnOfKey(member, member.name);
      }
    }
    return draft.finish({
      notation: "pc",
      partial: !name.startsWith("default"),
      wins: "last",
      isActive: (map) => map === "global" || map === "Workspace",
    });
  },
};
