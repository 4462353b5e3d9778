export { programmedTable } from "./collection.js";
export {
  type CompletionList,
  type CompletionMatch,
  complete,
  type ListOptions,
  listCompletions,
} from "./complete.js";
export { type CompletionCycle, cycleCompletions } from "./cycle.js";
export { type CompletionGroup, type CompletionRow, groupCompletions } from "./display.js";
export { preparedTable } from "./flex/prepared.js";
export {
  type CategoryOverride,
  type CompletionOptions,
  type CompletionSettings,
  completionMetadata,
} from "./metadata.js";
export { allCompletions, completionBoundaries, testCompletion, tryCompletion } from "./operations.js";
export {
  type CompletionRegion,
  type CompletionSource,
  completionAtPoint,
  completionInRegion,
  type RegionResult,
} from "./region.js";
export { flexStyle } from "./styles/flex.js";
export { type Matcher, matcherStyle, wordsStyle } from "./styles/matcher.js";
export { stylesNamed } from "./styles/named.js";
export { initialsStyle, partialCompletionStyle } from "./styles/partial.js";
export { basicStyle, emacs21Style, emacs22Style, substringStyle } from "./styles/prefix.js";
export type {
  CompleteResult,
  CompletionStyle,
  StyleMatches,
  StyleRequest,
} from "./styles/style.js";
export { subvertedTable, tableWithContext, tableWithTerminator } from "./tables/affix.js";
export { mergedTable, tableInTurn } from "./tables/combine.js";
export { dynamicTable, lazyTable, tableWithCache } from "./tables/dynamic.js";
export { caseFoldTable, tableWithPredicate } from "./tables/filter.js";
export { tableWithQuoting } from "./tables/quoting.js";
export type {
  Boundaries,
  Collection,
  CompletionMetadata,
  CompletionTable,
  ExitStatus,
  MatchDetail,
  Quoting,
  Range,
  TableOptions,
  TryResult,
} from "./types.js";
