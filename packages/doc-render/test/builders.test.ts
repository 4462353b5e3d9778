// Handlers write strings, or hast for whatever is inside a node that has a user's handler. Both must give the same page.
import { renderHtml, renderSite } from "@keybook/doc-render";
import { parseMarkdown } from "@keybook/doc-render/markdown";
import { type Manual, parseTexinfo } from "@keybook/texinfo";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BOOK } from "./support.js";

const RUNS = Number(process.env.KEYBOOK_FUZZ_RUNS ?? 300);
const TIME = 60_000 + 100 * RUNS;

/** Handlers that change nothing, and so send every type of node in a manual through hast and hast-util-to-html. */
function passingHandlers({ tree }: Manual) {
  const typesIn = (node) => [node.type, ...(node.children ?? []).flatMap(typesIn)];
  return Object.fromEntries(typesIn(tree).map((type) => [type, (node, state) => state.fallback(node)]));
}

async function expectSame(manual: Manual, options = {}) {
  const written = async (more) => [
    ...(await renderSite(manual, { ...options, ...more })).files(),
    (await renderHtml(manual, { ...options, ...more })).contents,
  ];
  expect(await written({})).toEqual(await written({ handlers: passingHandlers(manual) }));
}

test("a whole book", () => expectSame(parseTexinfo(BOOK)));

test("a user's handler is given real hast for its node's content, and sees no other node", async () => {
  const seen = [];
  const emphasis = (node, state) => {
    seen.push(state.all(node.children));
    return state.fallback(node);
  };
  await renderHtml(parseTexinfo("@b{a} @emph{@i{b}}"), { handlers: { emphasis } });
  expect(seen).toEqual([
    [{ type: "element", tagName: "i", properties: {}, children: [{ type: "text", value: "b" }] }],
  ]);
});

test("words of the user's own", () => {
  const words = Object.fromEntries(
    ["See", "see", "contents", "appendix", "next", "back"].map((name) => [name, "<'&\">"]),
  );
  return expectSame(parseTexinfo(`${BOOK}@menu\n@detailmenu\n* Files::\n@end detailmenu\n@end menu\n`), {
    words,
  });
});

const text = fc.string({ unit: fc.constantFrom(..."a <>&\"'`-=\u00a0é😀"), maxLength: 6 });

/** One of some templates, with `%` filled by phrases and `#` by blocks. */
function filled(templates: string[], phrase, block = phrase) {
  return fc
    .constantFrom(...templates)
    .chain((template) =>
      fc
        .tuple(
          ...template
            .split(/([%#])/)
            .map((part) => (part === "%" ? phrase : part === "#" ? block : fc.constant(part))),
        )
        .map((parts) => parts.join("")),
    );
}

const STYLES =
  "asis b cite code command dfn env file i indicateurl option r samp sc sub t var w emph strong kbd key";

const PHRASES = [
  ...STYLES.split(" ").map((name) => `@${name}{%}`),
  ...[
    "% %",
    "@verb{|%|}",
    "@dots{}@/@-@:@*",
    "@abbr{x,%}",
    "@uref{h%,%}",
    "@image{a,,,%}",
    "@anchor{a%}",
    "@footnote{%}",
  ],
  ...["@xref{One}.", "@pxref{Two,%}", "@ref{Gone}", "@ref{a%,,,emacs,%}", "@ref{N,,,nowhere}"],
  ...["@kbd{C-x @key{RET}}", "@kbd{M-@var{%}}", "@kbd{C-@key{GOLD}}", "@kbd{C-x}@key{C-x}"],
];

const around = (name: string, line = ""): string => `@${name} ${line}\n#\n@end ${name}`;

const BLOCKS = [
  ...[
    "#\n\n#",
    "#\n#",
    "@cindex %",
    "@findex %©",
    "@kindex %",
    "@cindex a @subentry %",
    "@cindex b @seealso{%}",
  ],
  ...["@heading %", "@section %", "@unnumberedsec %", "@appendix %", "@part %", "@deftypefnnewline on"],
  ...["example", "smallexample", "lisp", "display", "format", "cartouche", "quotation"].map((name) =>
    around(name),
  ),
  ...[around("example", "c%, d"), around("itemize", "%\n@item"), around("enumerate", "3\n@item")],
  ...[around("table", "@code\n@item %\n#\n@cindex x\n@itemx %"), "@ftable @asis\n@item %\n@end ftable"],
  ...[
    around("defun", "f% %"),
    around("deftypefn", "% {int} g %\n#\n@deftypefnx a b c"),
    around("defop", "a b c"),
  ],
  ...["@defblock\n@end defblock", "@defblock\n@defline a %\n@end defblock"],
  around("multitable", "@columnfractions .5 .5\n@headitem % @tab\n@item % @tab"),
  "@menu\n* One:: %\n\n%\n\n* %: Two.\n* (emacs)Top::\n@detailmenu\n* Gone::\n@end detailmenu\n@end menu",
];

const { phrase, block } = fc.letrec((tie) => ({
  phrase: fc.oneof(
    { maxDepth: 2, depthIdentifier: "phrase" },
    text,
    filled(PHRASES, tie("phrase")),
    filled(PHRASES, text),
  ),
  block: fc.oneof(tie("phrase"), filled(BLOCKS, tie("phrase"), tie("phrase"))),
}));

test(
  "any Texinfo",
  async () => {
    const body = fc.array(filled(BLOCKS, phrase, block), { maxLength: 5 }).map((blocks) => blocks.join("\n"));
    const template =
      "@node Top\n@top %\n#\n@node One\n@chapter %\n#\n@node Two\n#\n@printindex cp\n@printindex fn\n@printindex ky\n";
    const property = fc.asyncProperty(
      filled([template], phrase, body),
      fc.constantFrom("emacs", "pc"),
      (source, notation) => expectSame(parseTexinfo(source), { notation }),
    );
    await fc.assert(property, { seed: 1, numRuns: RUNS });
  },
  TIME,
);

test(
  "any Markdown",
  async () => {
    const inline = filled(["%", "*a%*", "`%`", "[%](u%)", "<kbd>Ctrl</kbd>", "a[^1]"], text);
    const blocks = filled(
      [
        "%",
        "%\n===",
        "%\n---",
        "- %\n- [x] %",
        "2. %\n\n3. %",
        "> %",
        "| a | % |\n|:-|-:|\n| % |",
        "[^1]: %",
      ],
      inline,
    );
    const property = fc.asyncProperty(fc.array(blocks, { maxLength: 6 }), (parts) =>
      expectSame(parseMarkdown(parts.join("\n\n"))),
    );
    await fc.assert(property, { seed: 1, numRuns: RUNS / 3 });
  },
  TIME,
);
