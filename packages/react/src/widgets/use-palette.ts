import {
  boundChord,
  CLOSED,
  type PaletteSnapshot,
  type PaletteRow as Row,
  textOf,
} from "@keybook/dom/internal";
import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useSyncExternalStore } from "react";
import { usePlace } from "../contexts.js";
import { type PaletteOptions, usePaletteMachine } from "./palette-state.js";

type ElementProps = Pick<
  ComponentProps<"div">,
  "id" | "role" | "tabIndex" | "aria-label" | "aria-selected"
> & {
  readonly onClick?: () => void;
  readonly onPointerMove?: (event: { readonly movementX: number; readonly movementY: number }) => void;
  readonly onMouseDown?: (event: { preventDefault(): void }) => void;
};

export interface PaletteRow extends Row<ReactNode> {
  readonly isSelected: boolean;
  /** Its key as the platform writes it. */
  readonly shortcut: string | undefined;
  /** To spread on the row's element. */
  readonly props: ElementProps;
}

/** A palette for you to draw. */
export interface Palette extends Omit<PaletteSnapshot<ReactNode>, "rows" | "sections"> {
  readonly rows: readonly PaletteRow[];
  /** The same rows, under their headings. */
  readonly sections: readonly { readonly title: string | undefined; readonly rows: readonly PaletteRow[] }[];
  /** To spread on the `<input>`, and on the element around the rows. They bring the keys and the ARIA roles. */
  readonly inputProps: ComponentProps<"input">;
  readonly listProps: ElementProps;
  open(): void;
  close(): void;
  /** Leaves a nested page. */
  back(): void;
  /** Lists the next hundred rows, if `total` is more than `rows` has. */
  showMore(): void;
}

/** `CommandPalette` without its dialog: the search, the pages, the selection and the keys, for rows of your own. */
export function usePalette(options: PaletteOptions = {}): Palette {
  const { context } = usePlace().registry;
  const { state, controls } = usePaletteMachine(options);
  const snapshot = useSyncExternalStore(state.subscribe, state.getSnapshot, () => CLOSED);
  const id = useId();
  const isPointing = useRef(false);
  const selectedId = snapshot.selected === undefined ? undefined : `${id}-${snapshot.selected}`;

  useEffect(() => {
    if (selectedId && !isPointing.current)
      document.getElementById(selectedId)?.scrollIntoView({ block: "nearest" });
  }, [selectedId]);

  function rowOf(row: Row<ReactNode>): PaletteRow {
    const isSelected = row.index === snapshot.selected;
    const props: ElementProps = {
      id: `${id}-${row.index}`,
      role: "option",
      "aria-selected": isSelected,
      onClick: () => controls.choose(row.index),
      onPointerMove({ movementX, movementY }) {
        // Rows that come under a resting pointer must not take the selection.
        if (!movementX && !movementY) return;
        isPointing.current = true;
        controls.hover(row.index);
      },
    };
    return { ...row, isSelected, props, shortcut: row.keys && textOf(context, row.keys) };
  }

  const sections = snapshot.sections.map(({ title, rows }) => ({ title, rows: rows.map(rowOf) }));
  const label = snapshot.path.at(-1) ?? context.words.palette;
  const inputProps: ComponentProps<"input"> & { readonly "data-keybook-palette": "" } = {
    "data-keybook-palette": "",
    role: "combobox",
    "aria-label": label,
    "aria-autocomplete": "list",
    "aria-controls": id,
    "aria-expanded": snapshot.total > 0,
    "aria-activedescendant": selectedId,
    autoFocus: true,
    autoComplete: "off",
    spellCheck: false,
    placeholder: snapshot.placeholder,
    value: snapshot.query,
    onChange: (event) => state.setQuery(event.target.value),
    onKeyDown(event) {
      isPointing.current = false;
      // The application's other shortcuts rest, as they do in our own dialog.
      event.stopPropagation();
      controls.onKey(event.nativeEvent);
      if (boundChord(context, event.nativeEvent)) event.preventDefault();
    },
  };
  return {
    ...snapshot,
    sections,
    rows: sections.flatMap(({ rows }) => rows),
    inputProps,
    listProps: {
      id,
      role: "listbox",
      tabIndex: -1,
      "aria-label": label,
      onMouseDown: (event) => event.preventDefault(),
    },
    open: () => controls.open(),
    close: state.close,
    back: state.back,
    showMore: state.showMore,
  };
}
