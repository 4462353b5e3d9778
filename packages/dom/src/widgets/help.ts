import type { Key, Keys } from "@keybook/core";
import {
  type DescribedBinding,
  describeBindings,
  type Keymaps,
  type KeySequence,
  watchKeymaps,
} from "@keybook/keymap";
import type { KeyContext } from "./shared/context-types.js";
import { h, together } from "./shared/dom.js";
import { follow } from "./shared/follow.js";
import { keysOf } from "./shared/keys.js";
import { type Section, SHEET_STYLES, type SheetRow, searchableSheet, showSheet } from "./shared/sheet.js";
import { mount } from "./shared/styles.js";
import { summaryOf } from "./shared/summary.js";

export interface HelpSheetOptions {
  /** Default: the context's. */
  readonly maps?: Keymaps;
  /** Lists only what follows these keys. */
  readonly prefix?: KeySequence;
  /** The heading to put a binding under, or `false` to leave it out. Default: the prompt of its map. */
  readonly group?: (binding: DescribedBinding) => string | false | undefined;
}

export interface ShowHelpOptions extends HelpSheetOptions {
  readonly onClose?: () => void;
}

interface Row extends SheetRow {
  readonly keys: Keys[];
  /** The last key of each of `keys` that starts a range. */
  readonly ends: Map<Keys, Key | undefined>;
}

function sectionsOf(
  context: KeyContext,
  { maps = context.maps(), prefix, group }: HelpSheetOptions,
): Section<Row>[] {
  const sections = new Map<string, Map<string, Row>>();
  for (const binding of describeBindings(maps, { ...context.options, prefix })) {
    const heading = group?.(binding) ?? binding.keymap.prompt ?? context.words.general;
    if (heading === false) continue;
    const command = binding.type === "command" ? binding.command : undefined;
    const title = binding.binding.label ?? (command ? context.describe(command).title : context.words.macro);
    const rows = sections.get(heading) ?? new Map<string, Row>();
    const id = `${command ?? binding.keys} ${title}`;
    const row: Row = rows.get(id) ?? {
      title,
      command,
      summary: command && summaryOf(context, command),
      keys: [],
      ends: new Map(),
    };
    sections.set(heading, rows.set(id, row));
    row.keys.push(binding.keys);
    row.ends.set(binding.keys, binding.through);
  }
  const byTitle = (first: Row, second: Row): number => first.title.localeCompare(second.title);
  return Array.from(sections, ([title, rows]) => ({ title, rows: [...rows.values()].sort(byTitle) }));
}

/**
 * Appends a sheet of every key and what it does, which is searched by words or by keys in any notation.
 * @returns a function that removes it.
 */
export function helpSheet(
  parent: ParentNode,
  context: KeyContext,
  options: HelpSheetOptions = {},
): () => void {
  const sheet = searchableSheet<Row>(context, context.words.help, ({ command, keys, ends }) => {
    // The best key comes first, as it is the one that menus show.
    const best = String(command && context.whereIs(command)[0]);
    const ordered = keys.toSorted((first, second) => +(String(second) === best) - +(String(first) === best));
    const labels = ordered.map((each) => {
      const end = ends.get(each);
      return h("span", {}, keysOf(context, each), end && " – ", end && keysOf(context, [end]));
    });
    // `TAB` and `<tab>` look the same in most notations.
    return { controls: [...new Map(labels.map((label) => [label.textContent, label])).values()] };
  });
  const watcher = options.maps && watchKeymaps(options.maps);
  return together(
    follow(context, () => sheet.show(sectionsOf(context, options))),
    watcher?.subscribe(context.refresh),
    sheet.dispose,
    mount(parent, sheet.element, SHEET_STYLES),
  );
}

/** Opens `helpSheet` in a modal dialog, and gives the function that closes it. */
export function showHelp(context: KeyContext, options: ShowHelpOptions = {}): () => void {
  return showSheet(
    context,
    context.words.help,
    (parent) => helpSheet(parent, context, options),
    options.onClose,
  );
}
