import { renderText } from "@keybook/doc-render";
import { parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { mainOf, siteFiles, withoutTags } from "./support.js";

const BODY = "@node Top\n@top T\n@node A\n@chapter A\n@xref{B}.\n";
const wordsOf = (html: string | undefined): string => withoutTags(mainOf(html));

test.each([
  ["it", "Vedi", "Appendice"],
  ["pt_BR", "Veja", "Apêndice"],
  ["no", "Se", "Tillegg"],
  ["ru", "См.", "Приложение"],
  ["zh_CN", "参见", "附录"],
  ["zh_TW", "參見", "附錄"],
  ["tlh", "See", "Appendix"],
])("@documentlanguage %s", async (language, see, appendix) => {
  const files = await siteFiles(`@documentlanguage ${language}\n${BODY}@node B\n@appendix B`);
  expect(wordsOf(files.get("A.html"))).toBe(`1 A${see} B.`);
  expect(wordsOf(files.get("B.html"))).toBe(`${appendix} A B`);
});

test.each([
  ["", "en", "See"],
  ["@documentlanguage de\n", "de", "Siehe"],
])("a later language takes over from %j", async (start, first, see) => {
  const source = `${start}${BODY}@node B\n@documentlanguage it\n@appendix B\n@xref{A}.@footnote{x}\n@defun f\n@end defun`;
  const files = await siteFiles(source);
  expect(files.get("A.html")).toContain(`<html lang="${first}"`);
  expect(wordsOf(files.get("A.html"))).toBe(`1 A${see} B.`);
  expect(mainOf(files.get("B.html"))).toMatch(/^<section class="node" id="B" lang="it">/);
  expect(wordsOf(files.get("B.html"))).toMatch(/^Appendice A BVedi A\.1Funzione: fNote a piè/);
  expect(renderText(parseTexinfo(source)).text()).toMatch(new RegExp(`${see} B.*Vedi A`, "s"));
});
