import type { Evidence } from "./types.js";

/** It takes this many keys to tell. */
const FEWEST = 4;

const shareAgreeing = (keys: readonly Evidence[]): number =>
  keys.filter(({ agrees }) => agrees).length / keys.length;

const shareBound = (keys: readonly Evidence[]): number =>
  keys.filter(({ standing }) => standing.type === "bound").length / keys.length;

/**
 * Marks the keys of a column that is plainly not about these keymaps: hardly any of them agree, though they stand
 * beside commands' names or beside a column that does agree. Tables compare programs so, and list other presets.
 * A platform's column is the application's however wrong it is.
 */
export function markForeignColumns(heads: readonly Evidence[]): void {
  const columns = new Map<number | undefined, Evidence[]>();
  for (const head of heads)
    if (!columns.get(head.claim.column)?.push(head)) columns.set(head.claim.column, [head]);
  const hasOwnColumn = [...columns.values()].some((keys) => shareAgreeing(keys) >= 0.6);
  const hasBoundColumn = [...columns.values()].some(
    (keys) => keys.length >= 2 * FEWEST && shareBound(keys) >= 0.9,
  );
  for (const keys of columns.values()) {
    // Where no words fit, as in another language, it counts that much of it is unbound.
    const isOthers =
      hasBoundColumn && keys.length >= 2 * FEWEST && shareBound(keys) <= 0.6 && shareAgreeing(keys) <= 0.3;
    if (isOthers && !keys.some(({ claim }) => claim.platforms)) for (const key of keys) key.isForeign = true;
    const named = keys.filter(({ claim }) =>
      claim.stated.some(({ names }) => names.some(({ commands }) => commands.length > 0)),
    );
    const isForPlatform = hasOwnColumn && keys.some(({ claim }) => claim.platforms);
    const sample = hasOwnColumn ? keys : named;
    if (sample.length < (hasOwnColumn ? FEWEST : 2 * FEWEST) || isForPlatform || shareAgreeing(sample) > 0.3)
      continue;
    for (const key of keys) key.isForeign = true;
  }
}
