import { type Job, type Measurements, timed } from "../harness.js";
import { commandNames, commandQueries } from "../inputs/command-names.js";

const NAMES = 100_000;
const BEST = 50;
const QUERIES = 28;
/** The most matches that uFuzzy's documentation has it rank. */
const UFUZZY_RANKS = 1000;

/** Finds the best matches with the places to highlight, and says how many it found. */
type Search = (query: string) => number;

function rowFor(length: number): string {
  if (length <= 2) return `keystroke ${length}`;
  if (length <= 4) return "keystrokes 3 and 4";
  return length <= 8 ? "keystrokes 5 to 8" : "keystrokes 9 and on";
}

/** The text after each keystroke of each query. */
function keystrokes(queries: readonly string[]): string[] {
  return queries.flatMap((query) => Array.from(query, (_, index) => query.slice(0, index + 1)));
}

function measure(prepare: (names: string[]) => Search): Measurements {
  const names = commandNames(NAMES);
  // One search is included, since some libraries put off their preparation until then.
  const { result: search, milliseconds } = timed(() => {
    const prepared = prepare(names);
    if (prepared("file") !== BEST) throw new Error(`A search for "file" should give ${BEST} matches`);
    return prepared;
  });
  for (const text of keystrokes(commandQueries(names, 7, 11))) search(text);

  const time = (text: string): number => timed(() => search(text)).milliseconds;
  const typed = keystrokes(commandQueries(names, QUERIES, 22)).map((text) => ({ text, taken: time(text) }));
  const all = typed.map(({ taken }) => taken);
  const byLength: Record<string, number[]> = {};
  for (const { text, taken } of typed.toSorted((first, second) => first.text.length - second.text.length)) {
    byLength[rowFor(text.length)] = [...(byLength[rowFor(text.length)] ?? []), taken];
  }
  return {
    samples: {
      "any keystroke": all,
      "mean keystroke": [all.reduce((sum, taken) => sum + taken) / all.length],
      ...byLength,
      "a whole query at once": commandQueries(names, QUERIES, 33).map(time),
      "prepare and search once": [milliseconds],
    },
  };
}

async function keybook(): Promise<Measurements> {
  const { flexStyle, listCompletions, preparedTable } = await import("@keybook/completion");
  return measure((names) => {
    const table = preparedTable(names, { ignoreCase: true });
    const options = { styles: [flexStyle], ignoreCase: true, limit: BEST };
    return (query) => listCompletions(query, table, options).matches.length;
  });
}

async function fuzzysort(): Promise<Measurements> {
  const { go, snapshot } = await import("fuzzysort");
  return measure((names) => {
    const targets = snapshot(names);
    return (query) => go(query, targets, { limit: BEST, threshold: 0 }).map(({ indexes }) => indexes).length;
  });
}

async function uFuzzy(options: { intraIns?: number; intraChars?: string }): Promise<Measurements> {
  const { default: UFuzzy } = await import("@leeoniya/ufuzzy");
  return measure((names) => {
    const finder = new UFuzzy(options);
    let last: { query: string; found: number[] | null } | undefined;
    return (query) => {
      const earlier = last && query !== last.query && query.startsWith(last.query) ? last.found : null;
      const found = finder.filter(names, query, earlier ?? undefined);
      last = { query, found };
      if (!found) return 0;
      const isRanked = found.length <= UFUZZY_RANKS;
      return (isRanked ? finder.sort(finder.info(found, names, query), names, query) : found).slice(0, BEST)
        .length;
    };
  });
}

async function fzf(): Promise<Measurements> {
  const { Fzf } = await import("fzf");
  return measure((names) => {
    // Its documentation advises the first algorithm for long lists.
    const finder = new Fzf(names, { limit: BEST, fuzzy: "v1" });
    return (query) => finder.find(query).length;
  });
}

export const job: Job = {
  title: `a keystroke of fuzzy completion, the best ${BEST} of ${NAMES.toLocaleString("en")} command names`,
  notes: [
    `${QUERIES} queries (initials, word beginnings, whole words, slips) are typed a key at a time, after warming up on others.`,
    "No text is searched twice in a row. Each library may narrow its last result as the text grows.",
    "fuzzysort searches a snapshot, with no threshold, so that it finds the same matches.",
    "uFuzzy does not rank when over 1,000 names match. With its defaults it finds only unbroken words.",
  ],
  contenders: {
    keybook,
    fuzzysort,
    uFuzzy: () => uFuzzy({ intraIns: Infinity, intraChars: "." }),
    "uFuzzy, defaults": () => uFuzzy({}),
    fzf,
  },
};
