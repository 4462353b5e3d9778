// Docs may give each command a section of its own, with its key in the heading or just beneath it.
import { isKeysAlone } from "./layouts.js";
import { platformsOfHeading } from "./platforms.js";
import { isChangelogHeading } from "./silence.js";
import type { Line } from "./types.js";

/** `keys`: it is only keys. `item`: it has keys and words. `title`: it may say what the keys beneath it do. */
export type HeadingRole = "keys" | "item" | "title";

/** Headings over many keys, or over none. */
const GENERAL = /\b(keys?|shortcuts?|(key ?)?bindings?|hotkeys?|mappings?|usage|examples?|mode|prefix)\b/i;
const LONGEST = 80;

export function roleOf(heading: Line): HeadingRole | undefined {
  const text = heading.map(({ text }) => text).join("");
  if (isKeysAlone(heading)) return "keys";
  if (text.length > LONGEST || GENERAL.test(text)) return undefined;
  if (heading.some(({ type }) => type === "mention")) return "item";
  return platformsOfHeading(text) || isChangelogHeading(text) ? undefined : "title";
}
