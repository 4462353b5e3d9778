import type { Keys } from "@keybook/core";
import type { KeymapOverrides } from "@keybook/keymap/file";
import type { KeyContext } from "./context/types.js";
import { openRecorder } from "./editor/recorder.js";
import { changeKey, mainMaps, type Row, sectionsOf } from "./editor/rows.js";
import type { OverrideStore } from "./editor/store.js";
import { rivalMaps, warningsOf } from "./editor/warnings.js";
import { button, type Child, fill, focused, h, together } from "./shared/dom.js";
import { batched, follow } from "./shared/follow.js";
import { icon } from "./shared/icons.js";
import { sequenceOf, textOf } from "./shared/keys.js";
import { SHEET_STYLES, searchableSheet, showSheet } from "./shared/sheet.js";
import { mount } from "./shared/styles.js";

export { type OverrideStore, type StoreOptions, storeOverrides } from "./editor/store.js";

export interface KeyEditorOptions {
  /** What `storeOverrides` gave, so that the user is told when changes are not being saved. */
  readonly store?: OverrideStore;
  /** The names of the maps to edit. Default: all but menus, and maps that are only parents or prefixes. */
  readonly maps?: readonly string[];
}

export interface ShowKeyEditorOptions extends KeyEditorOptions {
  readonly onClose?: () => void;
}

const STYLES = `
.kb.kb-editor :is(th, td) { padding-block: .25rem; }
.kb.kb-editor td > div { flex-wrap: nowrap; gap: 0; }
.kb-bindings { display: flex; flex-wrap: wrap; justify-content: end; }
.kb-binding { display: flex; align-items: center; }
.kb.kb-editor .kb-binding > :first-child { flex: initial; padding: 0 .3rem; }
.kb-badge { display: inline-block; margin-inline-start: .5rem; padding: 0 .5em; border-radius: 1em; background: var(--_soft);
  color: var(--_accent); font-size: .8em; font-weight: 600; }
.kb-editor-note { display: flex; flex: none; align-items: center; justify-content: space-between; gap: .75rem; padding: .5rem 1rem;
  border-top: 1px solid var(--_border); background: var(--_surface); overflow-wrap: anywhere; }
.kb-editor-note:empty { padding: 0; border: 0; }
.kb-editor-note[role="alert"] { color: var(--_danger); }`;

/**
 * Appends an editor in which the user changes, adds, removes and resets keys, and is shown conflicts and reserved
 * keys first. The application must run on the maps of `overrides`.
 * @returns a function that removes it.
 * @throws {KeymapError} if `maps` has an unknown name.
 */
export function keyEditor(
  parent: ParentNode,
  context: KeyContext,
  overrides: KeymapOverrides,
  options: KeyEditorOptions = {},
): () => void {
  const { words } = context;
  const { store, maps = mainMaps(overrides) } = options;
  const note = h("div", { class: "kb-editor-note", role: "status" });
  const alert = h("div", { class: "kb-editor-note", role: "alert" });
  /** Each control by what it is for, so that the focus can be put back on its successor. */
  const controls = new Map<string, HTMLElement>();
  let rows: readonly Row[] = [];
  let drawnFor: readonly unknown[] = [];
  let closeRecorder: (() => void) | undefined;

  const idOf = ({ map, command }: Row, part = ""): string => JSON.stringify([map, command]) + part;

  function restoreFocus(id: string): void {
    (controls.get(id) ?? controls.get(id.replace(/(?<=^\[".*?"\]).*/, "")) ?? sheet.search).focus();
  }

  /** Makes a change, says what came of it, and offers to undo it. */
  function commit(change: () => void, row?: Row): void {
    const before = overrides.save();
    change();
    draw();
    const keys = (row && rows.find((each) => idOf(each) === idOf(row))?.keys) ?? [];
    const undo = (): void => {
      overrides.load(before);
      fill(note);
      restoreFocus(row ? idOf(row) : "");
    };
    const text = row
      ? words.nowOn(row.title, keys.map((each) => textOf(context, each)).join(", "))
      : words.wasReset;
    fill(note, h("span", {}, text), button({ class: "kb-button" }, undo, words.undo));
  }

  function record(row: Row, old?: Keys): void {
    let id = idOf(row, old && `change ${old}`);
    closeRecorder = openRecorder(context, {
      title: row.title,
      maps: rivalMaps(context, overrides, row),
      check: (keys, spellings) => warningsOf(context, overrides, row, { keys, spellings, old }),
      save(keys) {
        commit(() => changeKey(context, overrides, row, old, keys), row);
        id = idOf(row, `change ${keys}`);
      },
      onClose: () => restoreFocus(id),
    });
  }

  function cells(row: Row): { note: Child; controls: Child[] } {
    function control(part: string, label: string, onClick: () => void, child: Node): HTMLElement {
      const element = button({ class: "kb-quiet", "aria-label": label, title: label }, onClick, child);
      controls.set(idOf(row, part), element);
      return element;
    }
    const bindings = row.keys.map((keys) => {
      const text = textOf(context, keys);
      const remove = (): void => commit(() => changeKey(context, overrides, row, keys), row);
      return h(
        "span",
        { class: "kb-binding" },
        control(
          `change ${keys}`,
          words.changeKey(row.title, text),
          () => record(row, keys),
          sequenceOf(context, keys),
        ),
        control(`remove ${keys}`, words.removeKey(row.title, text), remove, icon("close")),
      );
    });
    const reset = (): void => commit(() => overrides.reset(row.map, row.command, context.options), row);
    const tools = h(
      "span",
      { class: "kb-binding" },
      row.isChanged && control("reset", words.reset(row.title), reset, icon("reset")),
      control("", words.addKey(row.title), () => record(row), icon("add")),
    );
    return {
      note: row.isChanged && h("span", { class: "kb-badge" }, words.changed),
      controls: [h("span", { class: "kb-bindings" }, ...bindings), tools],
    };
  }

  function draw(): void {
    const fault = store?.getSnapshot();
    const inputs = [context.getSnapshot().revision, overrides.getSnapshot(), fault];
    if (inputs.every((input, index) => input === drawnFor[index])) return;
    drawnFor = inputs;
    const current = focused();
    const [id] = [...controls].find(([, control]) => control === current) ?? [];
    const sections = sectionsOf(context, overrides, maps);
    rows = sections.flatMap((section) => section.rows);
    controls.clear();
    sheet.show(sections);
    resetAll.ariaDisabled = String(overrides.getSnapshot().length === 0);
    const text = fault ? words.notSaved(fault.message) : "";
    if (alert.textContent !== text) alert.textContent = text;
    if (id !== undefined) restoreFocus(id);
  }

  const resetAll = button(
    { class: "kb-button" },
    () => overrides.getSnapshot().length > 0 && commit(() => overrides.reset()),
    words.resetAll,
  );
  const sheet = searchableSheet<Row>(context, words.editor, cells, resetAll);
  sheet.element.classList.add("kb-editor");
  sheet.element.append(note, alert);
  return together(
    () => closeRecorder?.(),
    follow(context, draw),
    batched(store ? [overrides.subscribe, store.subscribe] : [overrides.subscribe], draw),
    sheet.dispose,
    mount(parent, sheet.element, SHEET_STYLES, STYLES),
  );
}

/** Opens `keyEditor` in a modal dialog, and gives the function that closes it. */
export function showKeyEditor(
  context: KeyContext,
  overrides: KeymapOverrides,
  options: ShowKeyEditorOptions = {},
): () => void {
  return showSheet(
    context,
    context.words.editor,
    (parent) => keyEditor(parent, context, overrides, options),
    options.onClose,
  );
}
