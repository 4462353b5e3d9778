/** Every word that the widgets add, for translation. Labels, titles and prompts are the application's own. */
export interface Words {
  readonly close: string;
  readonly cancel: string;
  readonly accept: string;
  readonly save: string;
  readonly noMatches: string;
  readonly loading: string;
  /** How many rows a search found. */
  matches(count: number): string;
  readonly palette: string;
  readonly menuBar: string;
  readonly menu: string;
  readonly toolBar: string;
  readonly hints: string;
  /** Stands for a prefix that has no prompt. */
  readonly prefix: string;
  readonly macro: string;
  readonly help: string;
  /** The heading of the keys whose map has no prompt. */
  readonly general: string;
  readonly search: string;
  readonly editor: string;
  readonly changed: string;
  readonly resetAll: string;
  readonly undo: string;
  readonly wasReset: string;
  addKey(title: string): string;
  changeKey(title: string, keys: string): string;
  removeKey(title: string, keys: string): string;
  reset(title: string): string;
  /** Says what a command's keys have become. `keys` is empty if it has none. */
  nowOn(title: string, keys: string): string;
  readonly pressKeys: string;
  readonly recordingHelp: string;
  readonly writeKeys: string;
  readonly replace: string;
  /** The new key would put this binding out of reach. */
  takesFrom(title: string, keys: string): string;
  /** This binding would get the new key first. */
  hiddenBy(title: string, keys: string): string;
  reserved(keys: string): string;
  notSaved(reason: string): string;
  /** The new key is one that pages use, such as for copying or scrolling. */
  everyday?(keys: string): string;
  /** Between two keys that do the same. */
  readonly or?: string;
  /** Between the keys of a sequence. */
  readonly followedBy?: string;
  /** In the palette's empty field. */
  readonly placeholder?: string;
  /** The same, on a nested page. */
  readonly searchPage?: string;
  /** The palette's headings: over the commands that were used last, and over those with no section. */
  readonly recent?: string;
  readonly commands?: string;
  /** What the palette's keys do. */
  readonly move?: string;
  readonly select?: string;
  readonly back?: string;
}

export const ENGLISH: Required<Words> = {
  close: "Close",
  cancel: "Cancel",
  accept: "OK",
  save: "Save",
  noMatches: "No matches",
  loading: "Loading…",
  matches: (count) => (count === 1 ? "1 match" : `${count.toLocaleString("en")} matches`),
  palette: "Run a command",
  menuBar: "Menu bar",
  menu: "Menu",
  toolBar: "Tools",
  hints: "Keys that may follow",
  prefix: "More",
  macro: "Keyboard macro",
  help: "Keyboard shortcuts",
  general: "General",
  search: "Search commands or keys",
  editor: "Change shortcuts",
  changed: "Changed",
  resetAll: "Reset all",
  undo: "Undo",
  wasReset: "All shortcuts are back to their defaults.",
  addKey: (title) => `Add a shortcut for ${title}`,
  changeKey: (title, keys) => `Change ${keys} for ${title}`,
  removeKey: (title, keys) => `Remove ${keys} from ${title}`,
  reset: (title) => `Reset ${title}`,
  nowOn: (title, keys) => (keys ? `${title} is now on ${keys}.` : `${title} has no shortcut.`),
  pressKeys: "Press the keys",
  recordingHelp: "Enter saves, Backspace takes a key back, and Escape cancels.",
  writeKeys: "Or write them",
  replace: "Replace",
  takesFrom: (title, keys) => `“${title}” will lose ${keys}.`,
  hiddenBy: (title, keys) => `“${title}” gets ${keys} first.`,
  reserved: (keys) => `Browsers keep ${keys} for themselves, so it may not work.`,
  everyday: (keys) => `${keys} already has a use on every page, which this will take over.`,
  or: "or",
  followedBy: "then",
  placeholder: "Type a command or search…",
  searchPage: "Search…",
  recent: "Recent",
  commands: "Commands",
  move: "Move",
  select: "Select",
  back: "Back",
  notSaved: (reason) => `Changes are not being saved. ${reason}`,
};
