import { type Key, type Keys, keyCandidates } from "@keybook/core";
import { type Keymaps, type LookupOptions, lookup } from "@keybook/keymap";

const NON_LATIN = /[^\p{sc=Latin}\p{sc=Common}]/u;

/** A press's candidates, without those that are only other names for an earlier one, as `TAB` is for `<tab>`. */
export const spellingsOf = (candidates: Keys): Keys =>
  candidates.filter(
    (key, index) => !candidates.slice(0, index).some((earlier) => keyCandidates(earlier).includes(key)),
  );

/**
 * The spelling to save a press under. One that is bound already comes first, so that the new binding replaces the
 * old and does not hide it. Then comes the key's Latin letter, which works on each of the user's layouts.
 */
export function keyToSave(
  spellings: Keys,
  before: Keys,
  maps: Keymaps,
  options: LookupOptions,
): Key | undefined {
  const isBound = (key: Key): boolean =>
    !["unbound", "tooLong"].includes(lookup(maps, [...before, key], { ...options, holds: () => true }).type);
  return spellings.find(isBound) ?? spellings.find((key) => !NON_LATIN.test(key)) ?? spellings[0];
}
