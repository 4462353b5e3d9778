import { walkInScope } from "@keybook/markup/internal";
import type { DefinitionBlock, DescriptionItem, Manual } from "@keybook/texinfo";
import type { ListItem, Nodes, Root, Table } from "mdast";
import { KEY, type KeyMention, mayClaim, NAME, type Prose, pattern, proseOf, take, textOf } from "./prose.js";
import { type Claim, inferredClaims, NAMES, pair, statedClaims } from "./sentences.js";

export interface ScopedClaim extends Claim {
  /** The name that `@keymap` gave. */
  map: string | undefined;
  inCell: boolean;
}

const IN_PARENTHESES = pattern(`\\((?:(?:the )?command:? )?${NAMES}(?=[),;]| with)`, "gi");
const OWN = pattern(
  [
    "(?:^[\\s:=→–—-]*|\\. )(?:this (?:key |command )?)?(?:run|call|invoke|execute)s? (?:the )?(?:command )?<N>",
    "^[\\s:=→–—-]*<N> ?(?:$|[.,:;(–—-])",
    "(?:[.:–—-]|\\bcommand:?) <N>[. ]*$",
  ].join("|"),
  "i",
);
const PLATFORM = "(?:on )?(?:Windows|Win|Linux|PC|macOS|Mac|OS X):?";
/** Keys with nothing between them but punctuation, "or", platforms' names and remarks in parentheses. */
const KEY_RUN = `(?:${PLATFORM}[ /]{1,3}){0,3}<K>(?:[ ,;/|]|or |and |${PLATFORM}|\\([^()<N>]{0,40}\\)|<K>){0,40}`;
const ONLY_KEYS = pattern(`^ ?${KEY_RUN}$`);
const ONLY_NAMES = pattern(`^ ?${NAMES} ?$`);
const KEYS_IN_PARENTHESES = pattern("^ ?\\(<K>(?:(?:,| or) <K>)*\\)");
const KEYS_FIRST = pattern(`^ ?${KEY_RUN}`);
const NAME_FIRST = pattern(`^ ?<N> ?[:=→–—-] ?${KEY_RUN}`);
const KEYS_LAST = pattern(`[:=→–—-] ?${KEY_RUN}\\.? ?$`);

const RUNNING_TEXT: ReadonlySet<string> = new Set(["paragraph", "preformatted", "heading", "term", "line"]);

/** The commands that a description names as its own: those in parentheses, or else the one that it is. */
function namedIn(prose: Prose, start = 0, end = prose.text.length): string[] {
  const text = prose.text.slice(start, end);
  const namesOf = (match: RegExpExecArray): string[] =>
    take(prose.names, start + match.index, start + match.index + match[0].length);
  const names = [...text.matchAll(IN_PARENTHESES)].flatMap(namesOf);
  const leading = names.length === 0 && OWN.exec(text);
  return leading ? namesOf(leading) : names;
}

class Finder {
  readonly claims: ScopedClaim[] = [];
  map: string | undefined;
  private inTable = false;
  private readonly read = new Map<Nodes, Prose>();
  private readonly commandCalled: (text: string) => string | undefined;

  constructor(commandCalled: (text: string) => string | undefined) {
    this.commandCalled = commandCalled;
  }

  add(claims: readonly Claim[]): void {
    const { map, inTable: inCell } = this;
    for (const { key, commands, beside, rivals, endsSentence } of claims) {
      this.claims.push({ key, commands, beside, rivals, endsSentence, map, inCell });
    }
  }

  /** A node's text, less what the claims that it states outright have used. */
  prose(node: Nodes, codeIsKey = false): Prose {
    let prose = this.read.get(node);
    if (!prose) {
      prose = proseOf(node, codeIsKey);
      this.read.set(node, prose);
      this.add(statedClaims(prose));
    }
    return prose;
  }

  item({ children }: DescriptionItem): void {
    const terms = children.filter(({ type }) => type === "term").map((term) => this.prose(term));
    const paragraph = children.find(({ type }) => type === "paragraph");
    if (!paragraph || terms.some(({ text }) => text.includes(NAME))) return;
    const keys = terms.flatMap((term) => (ONLY_KEYS.test(term.text) ? take(term.keys) : []));
    if (keys.length > 0) this.describe(keys, paragraph);
  }

  /** In "Undo what was marked with K (undo).", the command is more likely that of the item than that of K. */
  private describe(keys: readonly KeyMention[], paragraph: Nodes): void {
    const count = this.claims.length;
    const commands = namedIn(this.prose(paragraph));
    const stated = this.claims.slice(count);
    const rivals =
      commands.length > 0
        ? []
        : stated.filter((claim) => claim.endsSentence && claim.commands[0] === stated[0]?.commands[0]);
    // "In a search, A (a); otherwise B (b)" gives the key two commands, each in a map of its own.
    const isTwofold = keys.length === 1 && this.map === undefined && /\botherwise\b/.test(textOf(paragraph));
    if (isTwofold) this.add(commands.flatMap((command) => pair(keys, [command])));
    else if (!rivals[0]) this.add(pair(keys, commands));
    else {
      this.claims.splice(count, stated.length, ...stated.filter((claim) => !rivals.includes(claim)));
      this.add(
        pair(keys, rivals[0].commands).map((claim) => ({ ...claim, rivals: rivals.map(({ key }) => key) })),
      );
    }
  }

  listItem({ children }: ListItem): void {
    const paragraph = children.find(({ type }) => type === "paragraph");
    if (!paragraph) return;
    const prose = this.prose(paragraph);
    if (prose.keys.size === 0 || prose.names.size === 0) return;
    const first = KEYS_FIRST.exec(prose.text)?.[0].length;
    const last = KEYS_LAST.exec(prose.text)?.index;
    const both = NAME_FIRST.exec(prose.text)?.[0].length;
    if (both) this.add(pair(take(prose.keys, 0, both), take(prose.names, 0, both)));
    else if (first) this.add(pair(take(prose.keys, 0, first), namedIn(prose, first)));
    else if (last) this.add(pair(take(prose.keys, last), namedIn(prose, 0, last)));
  }

  /** A command's definition that starts with its keys in parentheses. */
  definition({ children }: DefinitionBlock): void {
    const [line, second] = children.filter(({ type }) => type === "definitionLine");
    const paragraph = children.find(({ type }) => type === "paragraph");
    if (line?.type !== "definitionLine" || second || !paragraph) return;
    const name = line.children.find((part) => part.type === "argument" && part.name === "name");
    const prose = this.prose(paragraph);
    const end = KEYS_IN_PARENTHESES.exec(prose.text)?.[0].length;
    if (name && end) this.add(pair(take(prose.keys, 0, end), [textOf(name)]));
  }

  table({ children: rows }: Table): void {
    const headings = rows[0]?.header === false ? [] : (rows[0]?.children.map(textOf) ?? []);
    const under = (words: RegExp, column: number): boolean => words.test(headings[column] ?? "");
    this.inTable = true;
    for (const row of rows) {
      const cells = row.children.map((cell, column) => {
        const content = cell.type === "blockCell" ? (cell.children[0] ?? cell) : cell;
        return this.prose(
          content,
          under(/\b(key|shortcut|binding|hotkey|keybinding|keystroke)s?\b/i, column),
        );
      });
      // A row may hold several pairs side by side, and then a heading comes again.
      const width = headings.indexOf(headings[0] ?? "", 1);
      const step = width > 1 && headings[0] ? width : cells.length;
      for (let start = 0; start < cells.length; start += step) {
        const keys: KeyMention[][] = [];
        const others: Prose[] = [];
        for (const [index, cell] of cells.slice(start, start + step).entries()) {
          if (under(/\b(old|former\w*|previous\w*|before|was|when|context)\b/i, start + index)) continue;
          if (ONLY_KEYS.test(cell.text)) keys.push(take(cell.keys));
          else others.push(cell);
        }
        const commands = keys.length > 0 ? this.commandsOfRow(others) : [];
        for (const column of keys) this.add(pair(column, commands));
      }
      for (const cell of cells) this.add(inferredClaims(cell));
    }
    this.inTable = false;
  }

  private commandsOfRow(cells: readonly Prose[]): string[] {
    const whole = cells.filter(({ text }) => ONLY_NAMES.test(text)).map(({ names }) => take(names));
    const named = [...whole, ...cells.map((cell) => namedIn(cell))].filter((names) => names.length > 0);
    const known = named.find((names) => names.some((name) => this.commandCalled(name))) ?? named[0];
    return (
      known ??
      cells
        .flatMap(({ text }) => (text.includes(KEY) ? [] : (this.commandCalled(text.trim()) ?? [])))
        .slice(0, 1)
    );
  }
}

/**
 * Every claim that a key runs a command, block by block. `commandCalled` gives the command that has some
 * text as its name or title, for the cells of tables, where names often stand without markup. `inspect` is shown
 * each node on the way, which spares a second walk.
 */
export function findClaims(
  manual: Manual | Root,
  commandCalled: (text: string) => string | undefined,
  inspect: (node: Nodes) => void,
): ScopedClaim[] {
  const finder = new Finder(commandCalled);
  walkInScope(manual, (node, map) => {
    finder.map = map;
    if (node.data?.fromKeymap) return false;
    inspect(node);
    const { type } = node;
    if (type === "descriptionItem") finder.item(node);
    else if (type === "listItem") finder.listItem(node);
    else if (type === "definitionBlock") finder.definition(node);
    else if (type === "table") finder.table(node);
    else if (RUNNING_TEXT.has(type) && mayClaim(node)) {
      finder.add(inferredClaims(finder.prose(node)));
    }
    return true;
  });
  return finder.claims;
}
