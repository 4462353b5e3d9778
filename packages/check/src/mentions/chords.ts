import { isHeld, readStrokes } from "./strokes.js";
import type { Line, Mention, Token } from "./types.js";

function mentionIn(token: Token | undefined): Mention | undefined {
  const only = token?.type === "phrase" && token.asKeys?.length === 1 ? token.asKeys[0] : token;
  return only?.type === "mention" && only.text ? only : undefined;
}

const JOINER = /^\)? ?[-+/(]? ?$/;

/** Joins the parts of a chord that are marked one by one, as in `` `Ctrl` + `B` `` and `<kbd>Ctrl</kbd>+B`. */
export function joinChords(line: Line): Line {
  const joined: Line = [];
  for (let index = 0; index < line.length; index++) {
    const token = line[index] as Token;
    const held = mentionIn(token);
    const after = line[index + 1];
    if (!held || held.text.length > 40 || !isHeld(held.text)) {
      joined.push(token);
      continue;
    }
    const gap = after?.type === "words" ? after.text.replace(/\s+/g, " ") : "";
    const keyAt = after?.type === "words" ? index + 2 : index + 1;
    const key = mentionIn(line[keyAt]);
    const [loose] = /^ ?\+ ?(?:\w+|\S)/.exec(gap) ?? [];
    // A slash or a parenthesis leads to another platform's modifier.
    if (key && JOINER.test(gap) && (!/[/(]/.test(gap) || isHeld(key.text.replace(/ ?[-+].*/, "")))) {
      const text = held.text + (gap.replaceAll(" ", "") || (/[-+]$/.test(held.text) ? "" : " ")) + key.text;
      line[keyAt] = { type: "mention", text, nodes: [...held.nodes, ...key.nodes], isMarked: true };
      index = keyAt - 1;
    } else if (loose && readStrokes(held.text + loose)[0]?.type === "key") {
      // The markup holds only a part of the text, and is given twice so that no fix takes it for the whole.
      joined.push({ ...held, text: held.text + loose, nodes: [held.nodes[0], ...held.nodes] });
      line[index + 1] = { type: "words", text: gap.slice(loose.length) };
    } else joined.push(/^[⌃⌥⇧⌘]+[-+]$/.test(held.text) ? token : { type: "words", text: held.text });
  }
  return joined;
}
