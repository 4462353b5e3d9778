import type { Code, Construct, Effects, Extension, State, TokenizeContext } from "micromark-util-types";
import { AT, isLineEnding, markupOnLine, mayPrecedeMarkup } from "./tokenize.js";

const BACKSLASH = 92;
const BACKTICK = 96;
const LETTER = 120;
const PIPE = 124;

/** GFM's table, if the pipeline has it and nobody but us has disabled it. */
function gfmTable({ parser: { constructs } }: TokenizeContext): Construct | undefined {
  if ((constructs.disable.null?.filter((name) => name === "table").length ?? 0) > 1) return undefined;
  return [constructs.flow.null ?? []].flat().find(({ name }) => name === "table");
}

/** Runs GFM's own tokenizer, but shows it a letter for each pipe that is inside key markup. */
function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const table = gfmTable(this);
  if (!table) return nok;
  let actual: Code = null;
  let markupEnd = 0;
  let isEscaped = false;
  let isInCode = false;
  let isDone = false;
  const leave =
    (next: State): State =>
    () => {
      isDone = true;
      return next(actual);
    };
  const shielded: Effects = { ...effects, consume: () => effects.consume(actual) };
  let state: State | undefined = table.tokenize.call(this, shielded, leave(ok), leave(nok));
  const feed: State = (code) => {
    const isInMarkup = markupEnd > 0 && this.now().offset < markupEnd;
    if (isLineEnding(code) || (code === PIPE && !isEscaped)) isInCode = false;
    else if (code === BACKTICK && actual !== BACKTICK && !isEscaped && !isInMarkup) isInCode = !isInCode;
    isEscaped = code === BACKSLASH && !isEscaped;
    actual = code;
    state = state?.(code === PIPE && isInMarkup ? LETTER : code);
    return isDone ? state : step;
  };
  const step: State = (code) => {
    const mayStart = code === AT && !isEscaped && !isInCode && mayPrecedeMarkup(actual);
    if (!mayStart || this.now().offset < markupEnd) return feed(code);
    const markup = markupOnLine((end) => {
      markupEnd = end;
    });
    return effects.check(markup, feed, feed)(code);
  };
  return step;
}

/**
 * Lets `@kbd{M-|}` stand in a table. Rows are split into cells before their text is read, so this takes the
 * place of GFM's construct, whether that is registered earlier or later, and does nothing without it.
 */
export const TABLES_WITH_KEYS: Extension = {
  disable: { null: ["table"] },
  flow: {
    null: {
      name: "tableWithKeys",
      tokenize,
      resolveAll: (events, context) => gfmTable(context)?.resolveAll?.(events, context) ?? events,
    },
  },
};
