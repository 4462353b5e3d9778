import type { Keys, Platform } from "@keybook/core";
import type { Claim } from "../evidence/claim.js";
import type { Name } from "../evidence/names.js";
import type { Evidence, Stated } from "../evidence/types.js";
import { isEmacsLike } from "../typing/allowances/emacs.js";
import { ALLOWANCES } from "../typing/allowances/index.js";
import { type Entry, runsAny } from "../typing/bindings.js";
import type { Reading } from "../typing/readings.js";
import type { Standing } from "../typing/standing.js";
import { type Court, wrong } from "./court.js";
import { doubtAbout } from "./doubts.js";
import type { Holds, Verdict } from "./types.js";
import type { Place } from "./typist.js";

/** The places in which a key may be meant to run one of some commands, the likeliest first. */
function* placesFor(claim: Claim, wanted: readonly string[], { bindings }: Court): Generator<Place> {
  const { catalogue } = bindings;
  const mayDiffer = catalogue.file.platforms !== undefined || catalogue.bindsCommandKey();
  const platforms: readonly Platform[] =
    claim.platforms ?? (mayDiffer ? ["linux", "mac", "windows"] : ["linux"]);
  const on = (map: string | undefined, alone = false): Place[] =>
    platforms.map((platform) => ({ map, platform, alone }));
  if (claim.map !== undefined) return yield* on(claim.map);
  const [first] = claim.readings
    .flatMap(({ keys }) => bindings.at(keys))
    .filter(({ action }) => wanted.includes(action.command));
  if (first) yield* on(first.map, true);
  yield* on(undefined);
  for (const map of wanted.flatMap((command) => catalogue.mapsWith(command)))
    yield* [...on(map, true), ...on(map)];
}

/** The allowance by which the keys after the first `length` are input to the command. */
function inputAfter(
  reading: Reading,
  length: number,
  { map }: Place,
  claim: Claim,
  { bindings }: Court,
): string | undefined {
  // Any letter is bound somewhere, so not in a map that the page has not named, if another binds the whole sequence.
  const isGuessed = map !== claim.map && !bindings.isActive(map ?? "") && length < reading.keys.length;
  if (isGuessed && (bindings.catalogue.prefixes.has(map ?? "") || bindings.at(reading.keys).length > 0))
    return undefined;
  return ALLOWANCES.find(({ tail }) => tail?.(reading, reading.first + length, bindings))?.name;
}

function findHold(
  claim: Claim,
  prefixes: readonly Keys[],
  wanted: readonly string[],
  court: Court,
): Omit<Holds, "shape"> | undefined {
  for (const place of placesFor(claim, wanted, court)) {
    for (const prefix of prefixes) {
      for (const reading of claim.readings) {
        const outcome = court.typist.type([...prefix, ...reading.keys], place);
        if (outcome.type !== "command" || !wanted.includes(outcome.command)) continue;
        const length = outcome.length - prefix.length;
        const input =
          length < reading.keys.length || reading.goesOn
            ? inputAfter(reading, length, place, claim, court)
            : undefined;
        if (length < reading.keys.length && !input) continue;
        return {
          type: "holds",
          command: outcome.command,
          allowance: reading.allowance ?? outcome.allowance ?? input,
        };
      }
    }
  }
  return undefined;
}

/** Whether a name that the keymaps lack is plainly an old name: it has the prefix of the command that the key runs. */
function isOldName({ text }: Name, { standing }: Evidence, { bindings }: Court): boolean {
  const [, prefix] = /^(\w[\w-]*[.:]|[a-z]+[-_])\w[\w.:-]*$/i.exec(text) ?? [];
  if (!prefix || standing.type !== "bound" || standing.reading.allowance || standing.reading.goesOn)
    return false;
  // A key that most modes bind may well do that in one which the keymaps lack.
  if (
    new Set(standing.entries.map(({ action }) => action)).size > 3 ||
    bindings.catalogue.file.keymaps.has(text)
  )
    return false;
  // A longer name is more likely that of an option of the command.
  return standing.entries.some(
    ({ action: { command } }) => command.startsWith(prefix) && !text.startsWith(command),
  );
}

/** Whether it is the odd one out in a table of ids that the keymaps have, and so the id of a command that has gone. */
function isStray({ text }: Name, evidence: Evidence, { bindings, companies }: Court): boolean {
  const { claim, standing, neighbours } = evidence;
  // No export of Emacs has every command.
  if (isEmacsLike(bindings)) return false;
  if (!claim.isHead || !/^[a-z]\w*(?:[-_.:]\w+|[A-Z]\w+)+$/.test(text) || !/bound/.test(standing.type))
    return false;
  if (standing.reading.allowance || standing.reading.goesOn) return false;
  const { count } = companies.near(evidence).besides(evidence);
  const holding = neighbours.filter(
    ({ claim, own }) => claim.isHead && claim.stated[0]?.names[0]?.isId && own?.score === 1,
  );
  return count >= 10 && holding.length >= 0.75 * count;
}

/** Whether keys are written just as they are bound, as most are. Then there is no allowance to find by typing them. */
const isAsBound = ({ keys, reading }: Standing, entry: Entry): boolean =>
  !reading.allowance && !reading.goesOn && keys.join(" ") === entry.keys.join(" ");

/** Judges that a key runs the command that is named beside it. There is no verdict on a name that is no command's. */
export function judgeStated(evidence: Evidence, stated: Stated, court: Court): Verdict | undefined {
  const { claim, prefixes, standing } = evidence;
  const { names, shape, isTight, beside, rivals = [] } = stated;
  const wanted = names.flatMap(({ commands }) => commands);
  const [name] = names as [Name];
  if (wanted.length === 0) {
    if (
      !isTight ||
      names.length > 1 ||
      rivals.length > 0 ||
      !(isOldName(name, evidence, court) || isStray(name, evidence, court))
    )
      return undefined;
    return wrong(evidence, [], court, {
      rule: "wrong-key",
      shape,
      command: name.text,
      isUnknown: true,
      isCertain: false,
    });
  }
  // Unlike the reader, the listing asks no conditions.
  const listed = standing.entries.find(
    ({ action, map }) => standing.type === "bound" && runsAny(action, wanted) && map === (claim.map ?? map),
  );
  if (listed && isAsBound(standing, listed)) return { type: "holds", command: listed.action.command, shape };
  const unprefixed = prefixes[0]?.length ? [...prefixes, []] : prefixes;
  const hold = [claim, ...rivals].reduce<ReturnType<typeof findHold>>(
    (found, each) => found ?? findHold(each, unprefixed, wanted, court),
    undefined,
  );
  if (hold) return { ...hold, shape };
  if (listed) return { type: "holds", command: listed.action.command, shape };
  const [command] = name.commands;
  if (command === undefined) return undefined;
  const reason = doubtAbout(evidence, name, court.bindings);
  if (reason) return { type: "unchecked", reason };
  const isSpecific = name.isId || (name.text.includes(" ") && claim.isHead);
  const isCertain =
    isTight && isSpecific && wanted.length === 1 && beside.length === 1 && rivals.length === 0;
  return wrong(
    evidence,
    name.commands.flatMap((each) => court.bindings.entriesOf(each)),
    court,
    { rule: "wrong-key", shape, command, isCertain },
  );
}
