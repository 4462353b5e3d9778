import { nameOf, parseTexinfo } from "@keybook/texinfo";
import { expect, test } from "vitest";
import { findAll } from "./support.js";

const BOOK = `@settitle The @emph{Book}
@documentlanguage fr
@documentencoding UTF-8
@copying
Free.
@end copying
@node top
@top T
@part P
@node A
@nodedescription About A.
@chapter First
@namedanchor{spot, the spot}
@node A1
@section S
@float Figure,f
@caption{C}
@end float
@node B
@unnumbered U
@section Under U
@node C, A, , (dir)
@appendix X
@appendixsec Y
@node Loose
@xrefname Loose end
`;

test("pointers and menus follow the sections unless they are written", () => {
  const { nodes, diagnostics } = parseTexinfo(BOOK);
  expect(diagnostics).toEqual([]);
  expect(
    [...nodes.values()].map(({ name, next, previous, up }) => [
      name,
      next?.node,
      previous?.node,
      up?.manual ?? up?.node,
    ]),
  ).toEqual([
    ["Top", "A", undefined, undefined],
    ["A", "B", "Top", "Top"],
    ["A1", undefined, undefined, "A"],
    ["B", "C", "A", "Top"],
    ["C", "A", undefined, "dir"],
    ["Loose", undefined, undefined, undefined],
  ]);
  expect(nodes.get("Top")?.menu).toEqual([{ node: "A" }, { node: "B" }, { node: "C" }]);
});

test("nodes without sections take their pointers from menus", () => {
  const { nodes } = parseTexinfo("@node Top\n@menu\n* A::\n* B::\n@end menu\n@node A\n@node B");
  expect(nodes.get("A")).toMatchObject({
    next: { node: "B" },
    previous: { node: "Top" },
    up: { node: "Top" },
  });
});

test("sections and floats are numbered", () => {
  const { tree, floats } = parseTexinfo(BOOK);
  expect(
    findAll(tree, "heading")
      .map(({ number }) => number ?? "-")
      .join(" "),
  ).toBe("- - 1 1.1 - - A A.1");
  expect(floats).toMatchObject([{ kind: "Figure", name: "f", number: "1.1" }]);
});

test("sections are lowered and raised", () => {
  const { tree } = parseTexinfo("@chapter A\n@lowersections\n@chapter B\n@raisesections\n@chapter C");
  expect(tree.children).toMatchObject([
    { depth: 2, number: "1" },
    { depth: 3, number: "1.1" },
    { depth: 2, number: "2" },
  ]);
});

test("targets, titles and descriptions are collected", () => {
  const { targets, nodes } = parseTexinfo(BOOK);
  expect(targets.get("spot")).toMatchObject({ node: "A", element: { children: [{ value: "the spot" }] } });
  expect(nameOf(nodes.get("Loose")?.title ?? [])).toBe("Loose end");
  expect(nameOf(nodes.get("A")?.description ?? [])).toBe("About A.");
});

test("metadata is kept out of the tree", () => {
  const { metadata, tree } = parseTexinfo(BOOK);
  expect(metadata).toMatchObject({ language: "fr", encoding: "UTF-8" });
  expect([metadata.title, metadata.copying].map((nodes) => nameOf(nodes ?? []))).toEqual([
    "The Book",
    "Free.",
  ]);
  expect(nameOf(tree.children)).not.toContain("Free");
});

test("merged indices hold their entries in source order", () => {
  const { indices } = parseTexinfo(
    "@defindex xx\n@syncodeindex xx fn\n@synindex fn cp\n@xxindex a\n@cindex b\n@findex c",
  );
  expect(indices.get("cp")?.entries.map(({ element }) => element.index)).toEqual(["xx", "cp", "fn"]);
  expect(indices.get("xx")).toEqual({ code: true, mergedInto: "cp", entries: [] });
});

test("names expand commands and collapse white space", () => {
  const { nodes } = parseTexinfo("@set v V\n@node  @code{a}  @sc{b}@tie{}@value{v} -- @'e @error{} ");
  expect([...nodes.keys()]).toEqual(["a b V -- é error-->"]);
});

test("a chapter after an appendix goes on with the letters", () => {
  const { tree } = parseTexinfo("@chapter A\n@appendix B\n@chapter C\n@section D");
  expect(findAll(tree, "heading").map(({ number }) => number)).toEqual(["1", "A", "B", "B.1"]);
});

test("of the definitions in a class, only @defcv is indexed without the class", () => {
  const { tree } = parseTexinfo("@defcv Option Window a\n@end defcv\n@defivar Window b\n@end defivar");
  expect(findAll(tree, "indexEntry").map(({ children }) => nameOf(children))).toEqual(["a", "b of Window"]);
});
