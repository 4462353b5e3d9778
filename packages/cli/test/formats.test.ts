import { expect, test } from "vitest";
import { chapter, PNG, project, texinfo } from "./harness.js";

test("a book has its image inside, takes @ifepub, and is the same for the same SOURCE_DATE_EPOCH", async () => {
  const { succeed, bytes, list } = project({
    "a.texi": texinfo("@ifepub\n@image{img/p}\n@end ifepub"),
    "img/p.png": PNG,
  });
  await succeed("build a.texi --to epub", { env: { SOURCE_DATE_EPOCH: "1", TZ: "Asia/Tokyo" } });
  await succeed("build a.texi --to epub -o out/b.epub", { env: { SOURCE_DATE_EPOCH: "1", TZ: "UTC" } });
  expect(bytes("a.epub").includes("EPUB/images/1.png")).toBe(true);
  expect(bytes("out/b.epub")).toEqual(bytes("a.epub"));
  expect(list("out")).toEqual(["b.epub"]);
});

test("--fold-case makes one page of Index and index, and ends the warning", async () => {
  const { succeed, read, list } = project({ "a.texi": texinfo(chapter("Index", "Last.")) });
  expect((await succeed("build a.texi -o out --fold-case --strict")).stderr).toBe("");
  expect(list("out")).not.toContain("Index.html");
  expect(read("out/index.html")).toContain("Last.");
});

test("a mistake in htmlxref.cnf is reported in that file", async () => {
  const { succeed } = project({
    "a.texi": texinfo("x"),
    "htmlxref.cnf": "\nother nodes https://example.org/\n",
  });
  expect((await succeed("build a.texi")).stderr).toMatch(/^htmlxref.cnf:2:1: warning: .* \[htmlxref\]\n$/);
});
