import { notations, parseKeys } from "@keybook/core";
import { renderSite, renderText } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { mainOf, markup, withoutTags } from "./support.js";

test("a keystroke is a nested kbd with a spoken label, its key and its spelling in the source", async () => {
  expect(await markup("@kbd{Control-x 4}", { notation: "mac" })).toContain(
    '<kbd class="keys"><kbd data-key="C-x" data-written="Control-x" role="img" aria-label="Control X">⌃X</kbd> ' +
      '<kbd data-key="4">4</kbd></kbd>',
  );
});

test("a notation of one's own reaches plain text", async () => {
  const output = await renderText(parseTexinfo("Type @kbd{C-x}."), {
    notation: { ...notations.pc, joiner: "·" },
  });
  expect(output.text()).toContain("Ctrl·X");
});

test("the index of keys links a key to where it is described, or else to where it is mentioned", async () => {
  const source = `@node Top
@top T
Try @kbd{C-x C-f}, @kbd{q} or @kbd{ls -l}.
@node Files
@chapter Files
@table @kbd
@item Control-x C-f
Opens.
@end table
`;
  const page = mainOf((await renderSite(parseTexinfo(source), { notation: "pc" })).file("site.keys.html"));
  const lines = [...page.matchAll(/<kbd class="keys">(.*?<\/kbd>)<\/kbd>.*?href="([^"#]*)/gs)];
  expect(lines.map(([, keys, href]) => [withoutTags(keys), href])).toEqual([
    ["Q", "index.html"],
    ["Ctrl+X Ctrl+F", "Files.html"],
  ]);
});

test("a letter with Control or Meta is the key that parseKeys reads", async () => {
  const words = ["C-", "M-", "C-M-"].flatMap((held) =>
    [..."abcdefghijklmnopqrstuvwxyzAZ"].map((letter) => held + letter),
  );
  const html = await markup(words.map((word) => `@kbd{${word}}`).join(" "));
  expect(Array.from(html.matchAll(/data-key="(.*?)"/g), ([, key]) => key)).toEqual(
    words.flatMap((word) => parseKeys(word)),
  );
});
