import { matchesIn } from "../matches.js";

const words = (list: string): string[] => list.split(" ");

/** Words that say nothing of what a command does. */
const EMPTY: ReadonlySet<string> = new Set(
  words(
    "a an the to of in on for and or with by from at as is are be was it its this that these those you your we our " +
      "can will may if when then there which what so also into via do does has have not no one any each but than " +
      "use uses using used press pressing pressed hit key keys keybinding shortcut command commands default s e g etc",
  ),
);

/** Each group means one thing in the names and descriptions of commands. */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  [
    "previous prev prior backward backwards back",
    "next forward forwards",
    "up above upward upwards",
    "down below downward downwards",
    "start begin beginning beg",
    "bottom bot",
    "delete del remove erase kill",
    "go goto jump navigate",
    "quit exit",
    "show display",
    "directory dir folder",
    "character char",
    "repository repo",
    "evaluate eval",
    "execute exec run",
    "increase inc increment",
    "decrease dec decrement",
    "window win",
    "buffer buf",
    "argument arg",
    "information info",
    "regexp regex",
    "new create",
  ].flatMap((group) => words(group).map((word): [string, string] => [word, words(group)[0] as string])),
);

/** Enough to tell words apart, and little enough that "evaluate" meets "evaluation". */
const STEM_LENGTH = 6;

function stemOf(word: string): string {
  const single = word.replace(/ies$/, "y").replace(/(?<=[^su]|...e)s$/, "");
  const bare = single
    .replace(/(?<=...)(ing|ed|ly)$/, "")
    .replace(/(?<=....)(ion|er)$/, "")
    .replace(/([^aeiouls])\1$/, "$1");
  const usual = [word, single, bare, `${bare}e`].map((form) => SYNONYMS.get(form)).find(Boolean) ?? bare;
  return (usual.length > 3 ? usual.replace(/e$/, "") : usual).slice(0, STEM_LENGTH);
}

/** The words of a text or of an id such as `notes.saveAll`. Scripts without spaces give pairs of characters. */
const WORD = /\p{Lu}{2,}(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}|\d+|(?=(\p{Lo}{2}))\p{Lo}/gu;

/** Reduces texts to the stems of their telling words. */
export class Stemmer {
  private readonly known = new Map<string, string>();

  stems(text: string): string[] {
    const stems: string[] = [];
    for (const [single, pair] of matchesIn(text, WORD)) {
      const word = pair ?? single;
      let stem = this.known.get(word);
      if (stem === undefined) {
        const small = word.toLowerCase();
        stem = EMPTY.has(small) ? "" : stemOf(small);
        this.known.set(word, stem);
      }
      if (stem && !stems.includes(stem)) stems.push(stem);
    }
    return stems;
  }
}
