import type { Key, Keys, Platform } from "@keybook/core";
import { type KeyBinding, type Keymap, keyBinding } from "@keybook/keymap";
import type { Catalogue } from "@keybook/markup/internal";
import { fallbacksOf, isSamePress, namedKeys, signatureOf, startsWith } from "@keybook/markup/internal";
import type { ScopedClaim } from "./claims.js";
import { readingsOf, type Typed, textOfWord } from "./typed.js";

/** What some keys lead to, and how many of them it takes. */
export interface Outcome {
  binding: KeyBinding;
  length: number;
}

/** A key of a command, and the map that it is in, unless that is active or in scope. */
export interface RealKey {
  keys: Keys;
  map: string | undefined;
}

export interface Wrong {
  type: "wrong";
  command: string;
  typed: Typed;
  /** What the key does, in `map`. */
  outcome: Outcome;
  map: string | undefined;
  real: RealKey[];
}

/** `none` is for text that turns out to name no key, such as `M-x name`. */
export type Verdict = { type: "none" | "unchecked" | "holds" } | Wrong;

function bindingOf(maps: readonly Keymap[], keys: Keys, platform: Platform | undefined): KeyBinding {
  try {
    return keyBinding(maps, keys, { platform });
  } catch {
    // A condition may need the running application. The command's own keys, which ask none, then decide.
    return { type: "unbound" };
  }
}

/** All that typing the keys may come to, by each spelling that a host tries. Keys left over are arguments. */
function* outcomes(maps: readonly Keymap[], typed: Typed, before: readonly Key[] = []): Generator<Outcome> {
  for (const key of fallbacksOf(typed.keys[before.length] as Key, typed.platform)) {
    const keys = [...before, key];
    let binding = bindingOf(maps, keys, typed.platform);
    if (binding.type === "macro") {
      const played = bindingOf(maps, binding.macro, typed.platform);
      if (played.type === "command") binding = played;
    }
    if (binding.type === "prefix" && keys.length < typed.keys.length) yield* outcomes(maps, typed, keys);
    else yield { binding, length: binding.type === "unbound" ? typed.keys.length : keys.length };
  }
}

function isTypable(key: Key): boolean {
  const name = /<(..+)>$/.exec(key)?.[1];
  return name === undefined || (namedKeys(name) !== undefined && name === name.toLowerCase());
}

/** A command's keys. Those in a prefix map are only the end of what is typed, and count if there are no others. */
function realKeys(
  catalogue: Catalogue,
  command: string,
  scope: string | undefined,
  platform?: Platform,
): RealKey[] {
  const inScope = catalogue.keysIn(scope, platform).get(catalogue.canonical(command)) ?? [];
  const found: RealKey[] = inScope.map((keys) => ({ keys, map: undefined }));
  for (const map of scope === undefined ? catalogue.mapsWith(command) : []) {
    if (catalogue.prefixes.has(map) && found.length > 0) break;
    found.push(...catalogue.keysAddedBy(map, command, platform).map((keys) => ({ keys, map })));
  }
  const distinct: RealKey[] = [];
  for (const real of found) {
    // The items of a menu that is kept as a map of its own.
    if (real.map !== undefined && !real.keys.every(isTypable)) continue;
    if (!distinct.some(({ keys }) => isSamePress(keys, real.keys, platform))) distinct.push(real);
  }
  return distinct;
}

/**
 * Whether, in a map that the manual has not named, the last keys may be input to the command of the first. Any
 * letter is bound somewhere, so not in a prefix map, nor if another map binds the whole sequence.
 */
function mayTakeInput(map: string | undefined, { keys, platform }: Typed, catalogue: Catalogue): boolean {
  if (catalogue.prefixes.has(map ?? "")) return false;
  return ![...catalogue.file.keymaps.values()].some(
    (other) => bindingOf([other], keys, platform).type === "command",
  );
}

const isNamedCommand = ({ keys, goesOn }: Typed): boolean => keys[0] === "M-x" && (goesOn || keys.length > 1);

/**
 * Whether the keymaps cannot tell: of a choice in a menu after a click, of a Mac's key when they are those of a PC,
 * or of an event that none of them names.
 */
function isOutOfReach({ keys, goesOn, words }: Typed, catalogue: Catalogue): boolean {
  if (goesOn && keys.at(-1)?.includes("mouse-")) return true;
  if (words.some((word) => /⌘|^(cmd|command)\b/i.test(textOfWord(word))) && !catalogue.bindsCommandKey())
    return true;
  return words.flat().some((piece) => piece.type === "cap" && !catalogue.bindsName(piece.label));
}

/** Makes the function that judges claims. A manual makes many of them more than once, which it remembers. */
export function createJudge(catalogue: Catalogue | undefined): (claim: ScopedClaim) => Verdict {
  const known = new Map<string, Verdict>();
  return (claim) => {
    const signature = !claim.rivals && signatureOf({ type: "kbd", children: claim.key.content });
    if (!signature) return judge(claim, catalogue);
    const id = JSON.stringify([signature, claim.commands, claim.map]);
    const verdict = known.get(id) ?? judge(claim, catalogue);
    known.set(id, verdict);
    return verdict;
  };
}

function judge(claim: ScopedClaim, catalogue: Catalogue | undefined): Verdict {
  const readings = readingsOf(claim.key).filter(({ keys }) => keys.length > 0);
  const [typed] = readings;
  const [command] = claim.commands;
  if (!typed || command === undefined) return { type: "none" };
  const otherwise: Verdict = { type: isNamedCommand(typed) ? "none" : "unchecked" };
  if (!catalogue || (claim.map !== undefined && !catalogue.file.keymaps.has(claim.map))) return otherwise;

  const wanted = claim.commands
    .filter((name) => catalogue.knows(name))
    .map((name) => catalogue.canonical(name));
  if (wanted.length === 0) return otherwise;
  const outcomesIn = (map: string | undefined, reading: Typed): Outcome[] => [
    ...outcomes(catalogue.stack(map), reading),
  ];
  const isWanted = (binding: KeyBinding): boolean =>
    binding.type === "command" && wanted.includes(catalogue.canonical(binding.command));
  const holdsAsWritten = (map: string | undefined): boolean =>
    isWanted(bindingOf(catalogue.stack(map), typed.keys, typed.platform));
  const holdsIn = (map: string | undefined): boolean =>
    readings.some((reading) =>
      outcomesIn(map, reading).some(
        ({ binding, length }) =>
          isWanted(binding) &&
          (length === reading.keys.length || map === claim.map || mayTakeInput(map, reading, catalogue)),
      ),
    );
  // Most claims are right to the letter, in the first map that names the command.
  if (holdsAsWritten(claim.map ?? catalogue.bound.get(wanted[0] as string)) || holdsIn(claim.map))
    return { type: "holds" };
  if (otherwise.type === "none") return otherwise;
  const others = claim.map === undefined ? wanted.flatMap((name) => catalogue.mapsWith(name)) : [];
  if (others.some(holdsAsWritten) || others.some(holdsIn)) return { type: "holds" };
  const rivals = (claim.rivals ?? []).map((key) => judge({ ...claim, key, rivals: [] }, catalogue));
  if (rivals.some(({ type }) => type === "holds")) return { type: "holds" };
  if (!catalogue.knows(command) || isOutOfReach(typed, catalogue)) return otherwise;

  const real = realKeys(catalogue, command, claim.map, typed.platform);
  // Unlike a lookup, these keys do not depend on conditions.
  const isTyped = ({ keys, map }: RealKey): boolean =>
    startsWith(typed.keys, keys, typed.platform) &&
    (keys.length === typed.keys.length || map === undefined || mayTakeInput(map, typed, catalogue));
  if (real.some(isTyped)) return { type: "holds" };
  // With an argument, a key's own command may hand over to one that has no key.
  if (typed.argument > 0 && real.length === 0) return otherwise;
  const map = claim.map ?? real[0]?.map;
  const tried = outcomesIn(map, typed);
  const outcome = tried.find(({ binding }) => binding.type !== "unbound") ?? (tried[0] as Outcome);
  // The rest of the key is not spelled out, as in `C-x @var{digit}`.
  if (
    typed.goesOn &&
    real.some(
      ({ keys }) =>
        keys.length > typed.keys.length &&
        startsWith(typed.keys, keys.slice(0, typed.keys.length), typed.platform),
    )
  )
    return otherwise;
  return { type: "wrong", command, typed, outcome, map, real };
}
