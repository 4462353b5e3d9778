import type { Name } from "../evidence/names.js";
import type { Evidence } from "../evidence/types.js";
import { isGood } from "../evidence/weigh.js";
import { isEmacsLike, isWrittenForEmacs } from "../typing/allowances/emacs.js";
import type { Bindings, Entry } from "../typing/bindings.js";

/** A stated claim that the keymaps do not bear out. */
interface Case extends Evidence {
  name: Name;
  /** The presses of its key, and the real keys of its command. */
  id: string;
  real: Entry[];
  bindings: Bindings;
}

/** A reason why it may be right all the same. */
interface Doubt {
  reason: string;
  applies(failing: Case): boolean;
}

const hasChord = (id: string): boolean => /[CM]-./.test(id);
const lastKeyOf = (id: string): string => id.slice(id.lastIndexOf(" ") + 1);
const leadOf = ({ standing: { keys } }: Evidence): string => keys.slice(0, 2).join(" ");

/** These hold whether the page gives the command's id or its title. */
const DOUBTS: readonly Doubt[] = [
  {
    reason: "it is a choice in a menu",
    applies: ({ standing, id }) => standing.reading.goesOn && lastKeyOf(id).includes("mouse-"),
  },
  {
    reason: "the rest of the key is not spelled out",
    applies: ({ standing, id, real }) =>
      standing.reading.goesOn && real.some((entry) => entry.id.startsWith(`${id} `)),
  },
  {
    reason: "it has an argument, with which its command may hand over to one that has no key",
    applies: ({ standing, real }) => standing.reading.first > 0 && real.length === 0,
  },
  {
    reason: "it may be the last part of a longer key",
    applies({ claim, neighbours, prefixes, id, real }) {
      const givesWholeKeys = (other: Evidence): boolean =>
        other.agrees && other.standing.keys.length > 1 && other.prefixes === prefixes;
      return (
        !hasChord(id) &&
        real.some((entry) => entry.id.endsWith(` ${id}`)) &&
        !(claim.isHead && neighbours.some(givesWholeKeys))
      );
    },
  },
  {
    // As Calc's `I` and `C-x *` do.
    reason: "its first keys run a command that may read the others",
    applies({ standing, real, bindings }) {
      if (standing.type !== "overlong" || !isEmacsLike(bindings) || !isWrittenForEmacs(standing.reading))
        return false;
      const rest = standing.keys.slice(standing.entries[0]?.keys.length);
      const isItsKey = real.some(({ id, map }) => id === bindings.idOf(rest) && !bindings.isActive(map));
      return (
        isItsKey ||
        (!/.-./.test(rest[0] ?? "") && [rest, rest.slice(0, 1)].some((keys) => bindings.at(keys).length > 0))
      );
    },
  },
  {
    reason: "the command's map may be under that prefix",
    applies({ standing: { type, keys, reading }, id, real, bindings }) {
      const goesOnIn = (entry: Entry): boolean =>
        !bindings.isActive(entry.map) &&
        id.endsWith(` ${entry.id}`) &&
        bindings.under(keys.slice(0, -entry.keys.length)).length > 0;
      return type === "unbound" && reading.allowance !== "leader" && real.length > 0 && real.every(goesOnIn);
    },
  },
  {
    reason: "the page gives several commands under a prefix that the reader is to choose",
    applies(failing) {
      const { standing, claim, page, id, real, bindings } = failing;
      if (
        standing.type !== "unbound" ||
        standing.keys.length < 3 ||
        bindings.under(standing.keys.slice(0, 2)).length > 0
      )
        return false;
      const isAlike = (other: Evidence): boolean =>
        other.claim.text !== claim.text && leadOf(other) === leadOf(failing);
      return real.some((entry) => lastKeyOf(entry.id) === lastKeyOf(id)) && page.some(isAlike);
    },
  },
  {
    reason: "its command may call the one that is named",
    applies: ({ claim, standing, own, name, real, bindings }) =>
      claim.isHead &&
      isGood(own) &&
      standing.entries.some(({ action }) => action.command.includes(`-${name.text}`)) &&
      real.every(({ map }) => bindings.isActive(map)),
  },
];

/** A title, or an id without its prefix, may be a coincidence. */
const DOUBTS_OF_TITLES: readonly Doubt[] = [
  {
    reason: "its command has no key in the keymaps",
    applies: ({ standing, real, bindings }) =>
      real.length === 0 && (bindings.isPartial || standing.type !== "bound"),
  },
  { reason: "the sentence may be about another binding", applies: ({ claim }) => claim.isSupposed },
  {
    reason: "its words also fit the command that it runs",
    applies: ({ agrees, own, name }) =>
      agrees && (own?.covered ?? 0) > 0.99 && /^\p{L}+( \p{L}+)?[.:…]*$/u.test(name.text),
  },
];

/** Why the keymaps cannot say that a claim is wrong, though they do not bear it out. */
export function doubtAbout(evidence: Evidence, name: Name, bindings: Bindings): string | undefined {
  const real = name.commands.flatMap((command) => bindings.entriesOf(command));
  const failing: Case = { ...evidence, name, real, bindings, id: bindings.idOf(evidence.standing.keys) };
  const isSure = name.isId && (real.length > 0 || bindings.catalogue.knows(name.text));
  return [...DOUBTS, ...(isSure ? [] : DOUBTS_OF_TITLES)].find(({ applies }) => applies(failing))?.reason;
}
