import type { KeyContext } from "../context/types.js";
import { button, h, setAttributes, VERBATIM } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { LISTBOX_STYLES, listbox } from "../shared/listbox.js";
import { openModal } from "../shared/modal.js";
import type { PaletteControls } from "./controls.js";
import { type DrawIcon, groupsOf, keyStrip, statusOf } from "./parts.js";
import type { PaletteState } from "./state.js";
import { STYLES } from "./styles.js";
import type { PaletteSnapshot } from "./types.js";

export interface PaletteView {
  /** Its text is the caller's to keep in step with the query. */
  readonly input: HTMLInputElement;
  /** `error` is shown if the palette has none of its own. */
  draw(error?: string): void;
  close(): void;
}

/** Opens the dialog of a palette. */
export function openPaletteView<Icon>(
  context: KeyContext,
  state: PaletteState<Icon>,
  controls: PaletteControls,
  drawIcon: DrawIcon<Icon> | undefined,
): PaletteView {
  const { words } = context;
  const list = listbox({ "aria-label": words.palette }, { ...controls, more: state.showMore });
  const input = h("input", {
    type: "text",
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": list.element.id,
    autofocus: "",
    ...VERBATIM,
    enterkeyhint: "go",
  });
  const place = h("span");
  const crumb = button({ class: "kb-button kb-crumb", hidden: "" }, back, icon("back"), place);
  const closer = button({ class: "kb-quiet", "aria-label": words.close }, controls.close, icon("close"));
  const line = h("div", { class: "kb-palette-line" }, icon("search"), crumb, input, closer);
  const status = h("div", { role: "status" });
  const strip = keyStrip(context);
  let drawn: PaletteSnapshot<Icon> | undefined;

  function back(): void {
    input.focus();
    controls.back();
  }

  const modal = openModal(
    context,
    {
      class: "kb-prompt kb-palette",
      styles: [LISTBOX_STYLES, STYLES],
      attributes: { "aria-label": words.palette },
      dismiss: controls.close,
      onKey(event) {
        list.onKey();
        controls.onKey(event);
      },
    },
    line,
    list.element,
    status,
    strip.element,
  );
  modal.element.addEventListener("mousedown", (event) => event.target !== input && event.preventDefault());

  return {
    input,
    close: modal.close,
    draw(error) {
      const snapshot = state.getSnapshot();
      const { sections, query, path, placeholder, total } = snapshot;
      if (sections !== drawn?.sections) list.show(groupsOf(context, snapshot, drawIcon), total);
      if (query !== drawn?.query || path.length !== drawn.path.length) list.element.scrollTop = 0;
      drawn = snapshot;
      const title = path.at(-1);
      place.textContent = title ?? "";
      crumb.hidden = strip.back.hidden = title === undefined;
      setAttributes(crumb, { "aria-label": `${words.back}: ${title}` });
      setAttributes(line, { "data-loading": snapshot.loading });
      setAttributes(input, {
        placeholder,
        "aria-label": title ?? words.palette,
        "aria-expanded": total > 0,
        "aria-activedescendant": list.select(snapshot.selected),
      });
      const { type, text } = statusOf(context, { ...snapshot, error: snapshot.error ?? error });
      setAttributes(status, {
        class: type === "unseen" ? "kb-unseen" : "kb-palette-status",
        "data-type": type,
      });
      if (status.textContent !== text) status.textContent = text;
    },
  };
}
