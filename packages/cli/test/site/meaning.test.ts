import { expect, test } from "vitest";
import { builtSites } from "./visit.js";

const { visit } = builtSites("platforms.md --to html -o platforms.html");

test("the notation switch keeps each key's meaning, and comes back to what was built", async () => {
  const { page } = await visit("platforms.html");
  const shown = () => page.locator("main .keys").allTextContents();
  const kept = ["printenv HOME", "PageDown", "next", "⌘⌥H"];
  const built = ["Ctrl+S", "C-a", "s-h", ...kept];
  const spellings = {
    Mac: ["⌃S", "⌃A", "⌘H", ...kept],
    PC: ["Ctrl+S", "Ctrl+A", "⌘H", ...kept],
    Emacs: ["C-s", "C-a", "s-h", ...kept],
    "As written": ["Ctrl+S", "Control-a", "s-h", ...kept],
    Default: built,
  };
  expect(await shown()).toEqual(built);
  for (const [label, keys] of Object.entries(spellings)) {
    await page.getByRole("combobox", { name: "Key notation" }).selectOption({ label });
    expect(await shown(), label).toEqual(keys);
  }
});
