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
