import { flexMatcher } from "../flex/matcher.js";
import { hasFlexSearch } from "../flex/prepared.js";
import { rankCandidates } from "../flex/rank.js";
import { type Part, patternOf } from "./pattern.js";
import { searchField, trySearch } from "./pattern-style.js";
import { type CompletionStyle, candidatesAfter, fieldAtPoint } from "./style.js";

function scattered(text: string): Part[] {
  return [...text].flatMap((character, index) => (index === 0 ? [character] : [{ gap: "open" }, character]));
}

/**
 * A match has the typed characters in order, with anything between them. Matches are ranked: runs
 * and the starts of words count most, then shortness, then the table's order.
 */
export const flexStyle: CompletionStyle = {
  name: "flex",
  try: (request) =>
    trySearch(
      request,
      searchField(request, ({ before, after }) =>
        patternOf([{ gap: "lead" }, ...scattered(before), { gap: "point" }, ...scattered(after)]),
      ),
    ),
  all(request) {
    const { table, text, limit } = request;
    const { start, end, before, after } = fieldAtPoint(request);
    const matcher = flexMatcher(before + after, request.ignoreCase ?? false);
    const found = hasFlexSearch(table)
      ? table.flexSearch(matcher, request)
      : rankCandidates(candidatesAfter(request, text.slice(0, start)), matcher, limit);
    return { ...found, start, end, ranked: matcher.query !== "", explain: matcher.explain };
  },
};
