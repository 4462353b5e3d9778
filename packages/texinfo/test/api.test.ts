import * as texinfo from "@keybook/texinfo";
import { unified } from "unified";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { sketch } from "./support.js";

test("exports", () => {
  expect(Object.keys(texinfo).sort()).toEqual([
    "nameOf",
    "parseTexinfo",
    "parseTexinfoPhrase",
    "texinfoParse",
  ]);
});

test("the plugin gives the tree, the manual and messages", () => {
  const file = new VFile({ path: "a.texi", value: "@node Top\n@value{v}@nope" });
  const tree = unified()
    .use(texinfo.texinfoParse, { values: { v: "x" } })
    .parse(file);
  expect(sketch(tree)).toBe('root(nodeStart("Top") paragraph("x"))');
  expect(file.data.texinfo?.nodes.has("Top")).toBe(true);
  expect(file.messages).toMatchObject([
    { file: "a.texi", line: 2, column: 10, ruleId: "unknown-command", fatal: true },
  ]);
});

test("without positions, the tree and the diagnostics are otherwise the same", () => {
  const source = "@node Top\n@cindex\n@cindex a\n@defun\n@end defun\n@code{b} @var{c} @ref{None} @b{d\n";
  const [full, lean] = [texinfo.parseTexinfo(source), texinfo.parseTexinfo(source, { positions: false })];
  const bare = (tree: object): string =>
    JSON.stringify(tree, (key, value) => (key === "position" ? undefined : value));
  expect(bare(lean.tree)).toBe(bare(full.tree));
  expect(lean.diagnostics).toEqual(full.diagnostics);
  expect(lean.diagnostics.map(({ line }) => line)).toEqual([2, 4, 6, 6]);
  const placed = lean.tree.children.filter(({ position }) => position).map(({ type }) => type);
  expect(placed).toEqual(["nodeStart"]);
});
