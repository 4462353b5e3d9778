import { between, NAME, take, wordsOf } from "../prose.js";
import { head, namedIn, state } from "./common.js";
import { isOnlyKeys } from "./key-run.js";
import type { Shape } from "./types.js";

/** Terms and what describes them, as in `@table @kbd`. */
export const entry: Shape<"entry"> = ({ terms, line, node }, { read, block }) => {
  const isShort = terms.every((term) =>
    term.every(({ type, text }) => type !== "phrase" || !/^\w{3,}$/.test(text)),
  );
  const labels = terms.map((term) => read(term, isShort));
  const prose = read(line);
  // A paragraph of keys may also be a step in a tutorial, unless it is one of several.
  const isLoose = node.type === "paragraph";
  if (isLoose && block.passages.length < 3) return;
  const isNamed = labels.some(({ text }) => text.includes(NAME));
  const keys = labels.flatMap((term) => (isOnlyKeys(term.text) ? take(term, term.keys) : []));
  head(isNamed ? labels.flatMap((term) => between(term.keys)) : keys, [wordsOf(prose)]);
  if (isNamed || keys.length === 0) return;
  const how = { shape: "entry", isTight: !isLoose };
  const names = namedIn(prose);
  // "In a search, A (a); otherwise B (b)" gives the key two commands, each in a map of its own.
  if (keys.length === 1 && keys[0]?.map === undefined && /\botherwise\b/.test(prose.text)) {
    for (const name of names) state(keys, [name], how);
  } else if (names.length > 0) state(keys, names, how);
  else {
    // In "Undo what was marked with K (undo).", the command is more likely that of the item than that of K.
    const inner = between(prose.keys).filter(({ stated }) => stated.length > 0);
    const [name] = inner[0]?.stated[0]?.names ?? [];
    const rivals = inner.filter(({ stated: [first] }) => first?.endsSentence && first.names[0] === name);
    state(keys, rivals[0]?.stated[0]?.names ?? [], { ...how, rivals });
    for (const rival of rivals) rival.stated = [];
  }
};
