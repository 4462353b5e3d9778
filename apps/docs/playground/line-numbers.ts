import { element } from "./dom.js";

/** How many pixels of a line must show for it to be in view. */
const MARGIN = 20;

export interface LineNumbers {
  /** Call it after setting the field's value from a script. */
  update(): void;
  /** Marks these lines, counted from 1, and no others. */
  mark(lines: readonly number[]): void;
  /** Scrolls a line into view. */
  reveal(line: number): void;
}

/**
 * Numbers the lines of a text area. An unseen copy of the text lies behind the field and wraps as it does, which
 * gives each number its place and the field its height.
 */
export function lineNumbers(field: HTMLTextAreaElement): LineNumbers {
  const copy = element("div", { className: "lines", ariaHidden: "true" });
  field.before(copy);

  function update(): void {
    const lines = field.value.split("\n");
    while (copy.children.length > lines.length) copy.lastChild?.remove();
    for (const [index, text] of lines.entries()) {
      const row = copy.children[index] ?? copy.appendChild(element("div", {}));
      if (row.getAttribute("data-text") !== text) row.setAttribute("data-text", text);
    }
  }

  field.addEventListener("input", update);
  return {
    update,
    mark(lines) {
      for (const [index, row] of [...copy.children].entries()) {
        row.classList.toggle("marked", lines.includes(index + 1));
      }
    },
    reveal(line) {
      // `scrollIntoView` would scroll the page too.
      const row = copy.children[line - 1]?.getBoundingClientRect();
      const scroller = field.closest(".scroller");
      if (!row || !scroller) return;
      const view = scroller.getBoundingClientRect();
      const isSeen = row.bottom > view.top + MARGIN && row.top < view.bottom - MARGIN;
      if (!isSeen) scroller.scrollBy(0, (row.top + row.bottom - view.top - view.bottom) / 2);
    },
  };
}
