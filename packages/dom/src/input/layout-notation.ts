import { type Notation, type NotationName, notations } from "@keybook/core";

/** The Keyboard Map API, which Chromium has in a secure context. */
interface Keyboard {
  getLayoutMap(): Promise<ReadonlyMap<string, string>>;
}

/**
 * A notation that labels keys bound by position as the user's keyboard does: `<code-KeyW>` is `Z` on a French one.
 * Where the browser does not tell, as in Firefox, Safari and most frames, the labels stay those of the US layout.
 */
export async function layoutNotation(notation: NotationName | Notation): Promise<Notation> {
  const table = typeof notation === "string" ? notations[notation] : notation;
  if (!table) throw new RangeError(`There is no notation named ${JSON.stringify(notation)}`);
  const { keyboard } = (globalThis.navigator ?? {}) as { keyboard?: Keyboard };
  const layout = await keyboard?.getLayoutMap().catch(() => undefined);
  if (!layout) return table;
  const labels = [...layout].map(([code, character]) => {
    // The capital of ß is two letters, which are on no key.
    const capital = character.toUpperCase();
    return [`<code-${code}>`, capital.length === character.length ? capital : character];
  });
  return { ...table, keys: { ...table.keys, ...Object.fromEntries(labels) } };
}
