import { button, h, icon } from "./dom.js";
import { say } from "./status.js";

async function copy(example: Element): Promise<boolean> {
  const text = [...example.querySelectorAll("pre")].map((block) => block.textContent).join("\n");
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP has no clipboard API. Should this fail too, the text is left selected.
    getSelection()?.selectAllChildren(example);
    return document.execCommand("copy");
  }
}

function copyButton(example: Element): HTMLElement {
  const attributes = { class: "reader-copy", "aria-label": "Copy", title: "Copy", lang: "en" };
  const element = button(attributes, run, icon("copy"));
  async function run(): Promise<void> {
    const isCopied = await copy(example);
    say(isCopied ? "Copied" : "The browser did not allow copying");
    if (!isCopied) return;
    element.replaceChildren(icon("check"));
    setTimeout(() => element.replaceChildren(icon("copy")), 2000);
  }
  return element;
}

/** The button is beside the example and not in it, so that it stays put when the example scrolls. */
export function addCopyButtons(): void {
  for (const example of document.querySelectorAll("main .example:not(.example *)")) {
    const frame = h("div", { class: "reader-example" });
    example.replaceWith(frame);
    frame.append(example, copyButton(example));
  }
}
