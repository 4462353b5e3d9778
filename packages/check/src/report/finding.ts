import type { Evidence } from "../evidence/types.js";
import type { Bindings } from "../typing/bindings.js";
import type { Wrong } from "../verdict/types.js";
import { aligned } from "./align.js";
import { editsFor } from "./fix.js";
import { joinSpelled, mannerAround, spellAll } from "./manner.js";
import { messageOf } from "./message.js";
import type { Place } from "./place.js";
import type { Finding } from "./types.js";

/** The report on a key that is wrong, in the spelling that its page uses. */
export function findingOf(
  wrong: Wrong,
  evidence: Evidence,
  place: Place,
  bindings: Bindings,
  source: string | undefined,
): Finding {
  const { claim } = evidence;
  const { file, line, column } = place;
  const manner = mannerAround(evidence, bindings);
  const message = messageOf(wrong, evidence, bindings, (keys) => joinSpelled(spellAll(keys, manner), manner));
  const [edit, ...more] = editsFor(claim, wrong, manner, bindings, source) ?? [];
  const isInTable = claim.passage.type === "row" && source !== undefined && !/\.t(e?xi|exinfo)$/.test(file);
  const first = edit && isInTable ? aligned(edit, source, /\.re?st$/i.test(file)) : edit;
  return {
    diagnostic: { file, line, column, severity: "error", rule: wrong.rule, message },
    edits: first && [first, ...more],
  };
}
