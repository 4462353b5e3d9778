import { HYPHEN, isAlphanumeric } from "./characters.js";
import type { Source } from "./source.js";

const SLOTS = 4093;

/** Reads the names of commands. A name comes as the same string each time, which is quick to look up and to compare. */
export class Names {
  /** The last name to have each hash. It starts empty, since each key in Markdown has a parser of its own. */
  private readonly recent = new Map<number, string>();

  /** Takes the letters, digits and hyphens that come next. */
  read(source: Source): string {
    const { text, offset: start } = source;
    let end = start;
    let slot = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (!isAlphanumeric(code) && code !== HYPHEN) break;
      slot = (slot * 31 + code) % SLOTS;
    }
    source.offset = end;
    const known = this.recent.get(slot) ?? "";
    if (known.length === end - start && text.startsWith(known, start)) return known;
    // The name of a property is the engine's one copy of that text, which it compares by address.
    const [name = ""] = Object.keys({ [text.slice(start, end)]: true });
    this.recent.set(slot, name);
    return name;
  }
}
