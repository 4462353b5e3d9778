import type { Keys } from "@keybook/core";
import type { Evidence } from "../evidence/types.js";
import { shorten } from "../shorten.js";
import type { Bindings, Entry } from "../typing/bindings.js";
import type { Wrong } from "../verdict/types.js";

type Show = (keys: Keys) => string;

/** Maps that are named for a condition or a selector would only make a message long. */
const inMap = (map: string | undefined): string =>
  map !== undefined && /^[\w.-]{1,40}$/.test(map) ? ` in ${map}` : "";

/** The keys as the page has them, without any prefix argument or input. */
export function writtenKeys({ text, strokes, first, keys, allowance }: Wrong["reading"]): string {
  if (allowance === "leader") return text;
  return text.slice(strokes[first]?.start, strokes[first + keys.length - 1]?.end);
}

function whatItDoes({ outcome, reading, prefix, command }: Wrong, show: Show): string {
  const place = inMap(outcome.map);
  const keys = [...prefix, ...reading.keys];
  const but = command === undefined ? "" : `, and does not run ${shorten(command)}`;
  if (outcome.type === "macro") return `types ${show(outcome.macro)}${place}${but}`;
  if (outcome.type !== "command")
    return `${outcome.type === "prefix" ? "is a prefix key" : "is unbound"}${place}${but}`;
  if (outcome.length < keys.length)
    return `starts with ${show(keys.slice(0, outcome.length))}, which runs ${shorten(outcome.command)}${place}${but}`;
  return `runs ${shorten(outcome.command)}${place}${command === undefined ? "" : `, not ${shorten(command)}`}`;
}

function whereItIs({ real, outcome }: Wrong, { claim }: Evidence, bindings: Bindings, show: Show): string {
  if (real.length === 0) return `, which has no key${claim.map === undefined ? "" : " there"}`;
  const placeOf = ({ map }: Entry): string =>
    claim.map !== undefined || bindings.isActive(map) || map === outcome.map ? "" : inMap(map);
  const named = real.slice(0, 3).map((entry) => show(entry.keys) + placeOf(entry));
  const more = real.length > 3 ? ` and ${real.length - 3} more` : "";
  return `, whose ${real.length === 1 ? "key is" : "keys are"} ${named.join(", ")}${more}`;
}

/** What is wrong, with every key in the page's own spelling. */
export function messageOf(wrong: Wrong, evidence: Evidence, bindings: Bindings, show: Show): string {
  const { rule, shape, command, prefix, outcome, isUnknown } = wrong;
  const written = writtenKeys(wrong.reading) + (prefix.length > 0 ? `, after ${show(prefix)},` : "");
  const where =
    command === undefined
      ? ""
      : isUnknown
        ? ", which the keymap does not have"
        : whereItIs(wrong, evidence, bindings, show);
  if (rule === "moved-key") {
    return command === undefined
      ? `${written} is no longer a prefix key`
      : `${written} no longer runs ${shorten(command)}${where.replace(/(key is|keys are)/, "$1 now").replace(/no key/, "no key now")}`;
  }
  if (shape === "description" && command === undefined && rule === "wrong-key")
    return `${written} ${whatItDoes(wrong, show)}, as another row says, but this text seems to describe something else`;
  if (shape !== "description" || command === undefined)
    return `${written} ${whatItDoes(wrong, show)}${where}`;
  const isOtherUse = outcome.type === "command" && outcome.command === command;
  const does = isOtherUse
    ? `runs ${shorten(command)} with other arguments`
    : whatItDoes({ ...wrong, command: undefined }, show);
  return `${written} ${does}, but the text seems to describe ${isOtherUse ? "the binding" : shorten(command)}${where}`;
}
