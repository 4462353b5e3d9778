import { quotedField, quotedOffset, requote } from "../requote.js";
import type { CompletionTable, Quoting, Range } from "../types.js";
import type { CompleteResult, CompletionStyle, StyleMatches, StyleRequest } from "./style.js";

type Unquoted = Quoting & { readonly table: CompletionTable };

function plainRequest(request: StyleRequest, quoting: Unquoted): StyleRequest {
  const text = quoting.unquote(request.text);
  const before = quoting.unquote(request.text.slice(0, request.point));
  // Point may be in text that has no counterpart, such as the middle of a variable's name.
  const point = text.startsWith(before) ? before.length : text.length;
  return { ...request, text, point, table: quoting.table };
}

function tryQuoted(style: CompletionStyle, request: StyleRequest, quoting: Unquoted): CompleteResult {
  const result = style.try(plainRequest(request, quoting));
  if (result.type !== "completed") return result;
  const text = requote(quoting, request.text, result.text);
  const point = requote(quoting, text, result.text.slice(0, result.point)).length;
  return { type: "completed", text, point: Math.min(point, text.length) };
}

function listQuoted(style: CompletionStyle, request: StyleRequest, quoting: Unquoted): StyleMatches {
  const { text } = request;
  const found = style.all(plainRequest(request, quoting));
  const { start, quote } = quotedField(quoting, text, found.start);
  const originals = new Map(found.candidates.map((candidate) => [quote(candidate), candidate]));
  return {
    ...found,
    start,
    end: quotedOffset(quoting, text, start, found.end),
    candidates: [...originals.keys()],
    explain(quoted) {
      const candidate = originals.get(quoted) ?? quoted;
      const detail = found.explain(candidate);
      const offset = (length: number): number => quote(candidate.slice(0, length)).length;
      return { ...detail, ranges: detail.ranges.map(([from, to]): Range => [offset(from), offset(to)]) };
    },
  };
}

/** Lets a style see what quoted text stands for, and quotes its answers again. */
export function withUnquoting(style: CompletionStyle): CompletionStyle {
  return {
    name: style.name,
    try(request) {
      const quoting = request.table.unquoted?.(request.text.slice(0, request.point));
      return quoting ? tryQuoted(withUnquoting(style), request, quoting) : style.try(request);
    },
    all(request) {
      const quoting = request.table.unquoted?.(request.text.slice(0, request.point));
      return quoting ? listQuoted(withUnquoting(style), request, quoting) : style.all(request);
    },
  };
}
