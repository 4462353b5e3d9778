import { boundariesOf } from "../collection.js";
import { tryMatches, withoutIgnored } from "../extend.js";
import type { TryResult } from "../types.js";
import { patternOf } from "./pattern.js";
import { listSearch, patternStyle, type Search, searchField, trySearch } from "./pattern-style.js";
import {
  type CompleteResult,
  type CompletionStyle,
  joinRanges,
  replaceField,
  type StyleMatches,
  type StyleRequest,
} from "./style.js";

/** The table's own answer, unless some of its matches are to be passed over. */
function tryTable(request: StyleRequest, prefix: string): TryResult {
  const { table, ignored, ignoreCase } = request;
  const matches = ignored ? table.all(prefix, request) : [];
  const wanted = withoutIgnored(matches, ignored);
  if (wanted.length === matches.length) return table.try(prefix, request);
  return tryMatches(prefix, boundariesOf(table, prefix).start, wanted, ignoreCase);
}

/** Completes the text up to `end` as a plain prefix, leaving the rest where it is. */
function tryPrefix(request: StyleRequest, end: number): CompleteResult {
  const prefix = request.text.slice(0, end);
  const result = tryTable(request, prefix);
  if (result.type === "none" || (result.type === "sole" && end === request.text.length)) return result;
  return replaceField(request, { start: 0, end }, result.type === "sole" ? prefix : result.text);
}

function listPrefix(request: StyleRequest, end: number): StyleMatches {
  const prefix = request.text.slice(0, end);
  const { start } = boundariesOf(request.table, prefix);
  const candidates = request.table.all(prefix, request);
  return { start, end, candidates, explain: () => ({ ranges: joinRanges([[0, end - start]]) }) };
}

function searchAroundPoint(request: StyleRequest): Search {
  return searchField(request, ({ before, after }) => patternOf([before, { gap: "point" }, after]));
}

/** A match begins with the whole text, wherever point is. */
export const emacs21Style: CompletionStyle = {
  name: "emacs21",
  try: (request) => tryPrefix(request, request.text.length),
  all: (request) => listPrefix(request, request.text.length),
};

/** A match begins with the text before point. The text after point is left as it is. */
export const emacs22Style: CompletionStyle = {
  name: "emacs22",
  try: (request) => tryPrefix(request, request.point),
  all: (request) => listPrefix(request, request.point),
};

/** A match begins with the text before point, and has the text after point somewhere later. */
export const basicStyle: CompletionStyle = {
  name: "basic",
  try: (request) =>
    request.point === request.text.length
      ? tryPrefix(request, request.point)
      : trySearch(request, searchAroundPoint(request)),
  all: (request) => listSearch(request, searchAroundPoint(request)),
};

/** A match has the text before point and then the text after it, anywhere. */
export const substringStyle: CompletionStyle = /* @__PURE__ */ patternStyle("substring", (request) =>
  searchField(request, ({ before, after }) => patternOf([{ gap: "lead" }, before, { gap: "point" }, after])),
);
