import type { Key, Keys } from "@keybook/core";
import {
  type DescribedBinding,
  describeBindings,
  type Keymaps,
  type KeySequence,
  watchKeymaps,
} from "@keybook/keymap";
import type { KeyContext } from "./context/types.js";
import { h, together } from "./shared/dom.js";
import { follow } from "./shared/follow.js";
import { keysOf, sequenceOf } from "./shared/keys.js";
import { type Section, SHEET_STYLES, type SheetRow, searchableSheet, showSheet } from "./shared/sheet.js";
import { mount } from "./shared/styles.js";
import { summaryOf } from "./shared/summary.js";

export interface HelpSheetOptions {
  /** Default: the context's maps and scopes. */
  readonly maps?: Keymaps;
  /** Lists only what follows these keys. */
  readonly prefix?: KeySequence;
  /** The heading to put a binding under, or `false` to leave it out. Default: its command's section, or the prompt of its map. */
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

/** Each binding with its usual heading. Scopes are described one by one, since each wins in its own part of the page. */
function bindingsOf(context: KeyContext, { maps, prefix }: HelpSheetOptions): [DescribedBinding, string][] {
  const under = (layer: Keymaps, heading = context.words.general): [DescribedBinding, string][] =>
    describeBindings(layer, { ...context.options, prefix }).map((binding) => {
      const section = binding.type === "command" ? context.describe(binding.command).section : undefined;
      return [binding, section ?? binding.keymap.prompt ?? heading];
    });
  if (maps) return under(maps);
  return [
    under(context.maps()),
    ...context.scopes().map((scope) => under(scope, scope.prompt ?? scope.name)),
  ].flat();
}

function sectionsOf(context: KeyContext, options: HelpSheetOptions): Section<Row>[] {
  const sections = new Map<string, Map<string, Row>>();
  for (const [binding, usual] of bindingsOf(context, options)) {
    const heading = options.group?.(binding) ?? usual;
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
      return h("span", {}, sequenceOf(context, each), end && " – ", end && keysOf(context, [end]));
    });
    // `TAB` and `<tab>` look the same in most notations.
    const distinct = [...new Map(labels.map((label) => [label.textContent, label])).values()];
    const or = (): HTMLElement => h("span", { class: "kb-or" }, ` ${context.words.or} `);
    return { controls: distinct.flatMap((label, index) => [index > 0 && or(), label]) };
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
