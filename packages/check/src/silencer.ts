import { remembering } from "@keybook/markup/internal";
import type { Evidence } from "./evidence/types.js";
import { isChangelog, isInChangelog, type Silence, silencesIn } from "./mentions/silence.js";
import type { Place } from "./report/place.js";
import type { CheckOptions } from "./types.js";
import type { Bindings } from "./typing/bindings.js";
import { Reader } from "./typing/readings.js";

/** Makes the function that says why a key is passed over, if it is. */
export function createSilencer(
  { ignoreKeys = [], ignoreLine, readSource }: CheckOptions,
  bindings: Bindings,
): (evidence: Evidence, place: Place) => string | undefined {
  const reader = new Reader(bindings);
  const silencesOf = remembering((file: string) => silencesIn(readSource?.(file) ?? ""));
  const isChangelogFile = remembering(isChangelog);
  const isChangelogBlock = remembering(isInChangelog);
  const idsOf = (text: string): string[] =>
    reader.read(text, "shifted").flatMap(({ keys }) => [bindings.idOf(keys), bindings.idOf(keys, "mac")]);
  const ignored = new Set(ignoreKeys.flatMap(idsOf));

  return ({ claim, standing }, { file, line }) => {
    if (isChangelogFile(file) || isChangelogBlock(claim.block)) return "it is in a changelog";
    const id = bindings.idOf(standing.reading.keys);
    if (ignored.has(id) || ignoreKeys.includes(claim.text) || ignoreLine?.(file, line))
      return "a setting silences it";
    const covers = ({ first, last, keys }: Silence): boolean =>
      first <= line &&
      line <= last &&
      (keys.length === 0 || keys.some((text) => text === claim.text || idsOf(text).includes(id)));
    return silencesOf(file).some(covers) ? "a comment silences it" : undefined;
  };
}
