import { renderHtml, renderMarkdown, renderSite, renderText } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";

function doubled(body: string): string {
  const macros = Array.from({ length: 40 }, (_, n) => `@macro m${n + 1}\n@m${n}{}@m${n}{}\n@end macro\n`);
  return `@macro m0\n${body}\n@end macro\n${macros.join("")}@m40{}`;
}

const NESTED = [
  "@code{",
  "@footnote{",
  "@quotation\n",
  "@defun a\n",
  "@multitable {a} {b}\n@item x @tab\n",
  `@multitable {a} {b}\n@item ${"x y ".repeat(9)} @tab\n@itemize\n@item\n`,
];

test.each([
  ...NESTED.map((opening) => ({ name: opening, make: () => opening.repeat(100_000) })),
  ...["@kbd{C-x}", "@footnote{a}", "@printindex cp\n"].map((body) => ({
    name: body,
    make: () => doubled(body),
  })),
  { name: "@subentry", make: () => `@cindex a${" @subentry b".repeat(100_000)}\n@printindex cp` },
  { name: "@insertcopying", make: () => `@copying\nx\n@end copying\n${"@insertcopying\n".repeat(20_000)}` },
])(
  "endless $name is an error, and every output shows what came before",
  async ({ make }) => {
    const manual = parseTexinfo(`Before.\n\n${make()}`);
    expect(manual.diagnostics).toContainEqual(expect.objectContaining({ severity: "error", rule: "limit" }));
    const [markdown] = (await renderMarkdown(manual)).files();
    const site = await renderSite(manual);
    const page = await renderHtml(manual);
    for (const output of [
      markdown?.contents,
      site.file("index.html"),
      page.contents,
      renderText(manual).text(),
    ]) {
      expect(output).toContain("Before.");
    }
  },
  120_000,
);
