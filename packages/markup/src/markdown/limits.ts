import type { Nodes, Parent, Root } from "mdast";
import type { Construct, ConstructRecord, Extension, TokenizeContext } from "micromark-util-types";
import type { Point } from "unist";

/** How deep a tree may be. Everything that renders one is recursive. */
const MAX_DEPTH = 100;
const TOO_DEEP = `The text is nested more than ${MAX_DEPTH} deep`;

/** Enough for one paragraph with 3,000 marks; and for ordinary text, however long. */
const BASE_ALLOWANCE = 4_500_000;
const ALLOWANCE_PER_CHARACTER = 20;

/** A comment or the like that is never closed costs a pass over the whole paragraph. */
const DECLARATION_WEIGHT = 10;

const QUOTE_MARKER = 62;

/** Why a file was not parsed. */
export class Excess extends Error {
  readonly place: Point | undefined;

  constructor(message: string, place?: Point) {
    super(message);
    this.place = place;
  }
}

/** Markdown to mdast, with GFM, front matter, mathematics and key markup; or why the text is beyond the limits. */
export type MarkdownParser = (text: string) => Root | Excess;

/** Constructs that are tried first at some characters, only to look, and never match. */
function watching(
  characters: string,
  look: (context: TokenizeContext, code: number) => void,
): ConstructRecord {
  const construct: Construct = {
    tokenize(_effects, _ok, nok) {
      return (code) => {
        look(this, code ?? 0);
        return nok(code);
      };
    },
  };
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));
}

/**
 * Stops the parser, by throwing an `Excess`, before it spends minutes on a file. For each bracket or mark of
 * emphasis, micromark may go over all the earlier ones of the paragraph; so each is charged their number.
 */
export function limits(source: string): Extension {
  let allowance = BASE_ALLOWANCE + ALLOWANCE_PER_CHARACTER * source.length;
  // Each paragraph has its own list of events.
  const counts = new WeakMap<object, number>();
  const charge = (context: TokenizeContext, code: number): void => {
    const pair = String.fromCharCode(Math.max(context.previous ?? 0, 0), code);
    const isDeclaration = /^<[!?]/.test(pair);
    if (!isDeclaration && /^(.\?|\w_)/s.test(pair)) return;
    const weight = isDeclaration ? DECLARATION_WEIGHT : 1;
    const count = (counts.get(context.events) ?? 0) + weight;
    counts.set(context.events, count);
    allowance -= count * weight;
    if (allowance < 0)
      throw new Excess("There are too many brackets or marks in one paragraph", context.now());
  };
  // A container is looked for only where the markers and indentation of the outer ones end.
  let [line, depth] = [0, 0];
  const checkNesting = (context: TokenizeContext, code: number): void => {
    const point = context.now();
    // A list takes two levels of the tree, with its item.
    depth = (point.line === line ? depth : 0) + (code === QUOTE_MARKER ? 1 : 2);
    line = point.line;
    // At each level of `- - - …`, the rest of the line is read again to see whether it is a rule.
    const isRun = depth > 8 && /^(?:[-*][ \t]+){50}/.test(source.slice(point.offset, point.offset + 300));
    if (isRun || depth > MAX_DEPTH || point.column > 4 * MAX_DEPTH) throw new Excess(TOO_DEEP, point);
  };
  return { text: watching("[]*_~!?", charge), document: watching(">-+*[0123456789", checkNesting) };
}

function checkDepth(node: Nodes, depth: number): void {
  if (depth > MAX_DEPTH) throw new Excess(TOO_DEEP, node.position?.start);
  const { children } = node as Partial<Parent>;
  if (children)
    for (let index = 0; index < children.length; index++) checkDepth(children[index] as Nodes, depth + 1);
}

/** The tree that `parse` gives, or why it cannot be had or used. */
export function withinLimits(parse: () => Root): Root | Excess {
  try {
    const tree = parse();
    checkDepth(tree, 0);
    return tree;
  } catch (error) {
    if (error instanceof Excess) return error;
    // Firefox has a name of its own for a full stack.
    if (error instanceof RangeError || (error as Error).name === "InternalError") return new Excess(TOO_DEEP);
    throw error;
  }
}
