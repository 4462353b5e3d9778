import { openDialog } from "./dialog.js";
import { h } from "./dom.js";
import { currentNotation } from "./notation.js";
import type { Shortcut } from "./prompts.js";
import { load } from "./scripts.js";
import { choose, settings } from "./settings.js";
import { messageOf } from "./status.js";

const TITLE = "Keyboard shortcuts";

/** Lists the site's keys, with the switch that turns them off. */
export async function openHelp(shortcuts: readonly Shortcut[]): Promise<void> {
  const box = h("input", { type: "checkbox" });
  box.checked = settings.shortcuts === "on";
  box.addEventListener("change", () => choose("shortcuts", box.checked ? "on" : "off"));
  const body = h("div", { class: "reader-sheet" });
  const note = h("div", { class: "reader-note" }, h("label", {}, box, "Use single-key shortcuts"));
  const dialog = openDialog("help", TITLE, [h("h2", {}, TITLE)], body, note);
  try {
    const prompts = await load("prompts");
    if (dialog.open) dialog.addEventListener("close", prompts.help(body, shortcuts, currentNotation()));
  } catch (error) {
    body.append(h("p", { role: "alert" }, messageOf(error)));
  }
}
