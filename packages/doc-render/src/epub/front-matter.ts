import type { Line } from "@keybook/texinfo";
import type { ElementContent } from "hast";
import type { PhrasingContent } from "mdast";
import { contentsListings, type Listing } from "../content/listings.js";
import { plainLine } from "../content/plain-text.js";
import { element, text } from "../html/builder/element.js";
import { HastBuilder } from "../html/builder/hast-builder.js";
import { hrefOf, type Renderer, State } from "../html/builder/state.js";
import { manualTitle } from "../html/document.js";
import { indexUnit } from "../plan/survey.js";
import { conform } from "./conform.js";
import { type Page, titlePageLines } from "./package.js";

const TITLE_PATH = "title.xhtml";
const NAVIGATION_PATH = "contents.xhtml";

/** The title, with the subtitles and authors of `@titlepage`. */
export function titlePage(renderer: Renderer): Page {
  const h = new HastBuilder(new State(renderer, renderer.plan.found.units[0], ""));
  const title = manualTitle(renderer);
  const lines = (command: Line["command"]): ElementContent[] =>
    titlePageLines(renderer, command).flatMap((line: PhrasingContent[]) =>
      h.classed("p", command, h.copy(line)),
    );
  const content = conform([...h.element("h1", h.text(title)), ...lines("subtitle"), ...lines("author")]);
  const body = h.element("section", content, { className: ["title-page"], "epub:type": "titlepage" });
  return { path: TITLE_PATH, title, body };
}

function link(href: string, label: string, type?: string): ElementContent {
  return element("a", [text(label)], { href, "epub:type": type });
}

/** Readers take only the words of a label, and only a line that leads somewhere or has others beneath it. */
function contentsItems(listings: readonly Listing[], renderer: Renderer): ElementContent[] {
  return listings.flatMap(({ label, destination, children = [] }) => {
    const inner = contentsItems(children, renderer);
    const title = plainLine(label, renderer);
    if (!title || destination?.type !== "place") return inner;
    const list = inner.length > 0 ? [element("ol", inner)] : [];
    // A part's heading stands inside the node that follows it, but the lines must lead on in reading order.
    const first = children[0]?.destination;
    const { heading } = destination.place;
    const isPart =
      heading?.command === "part" && renderer.plan.found.places.get(heading) === destination.place;
    const place = isPart && first?.type === "place" ? first.place : destination.place;
    return element("li", [link(hrefOf(place, renderer), title), ...list]);
  });
}

/** The table of contents, which is both a page and what the reader's own menu shows. `body` is the pages after it. */
export function navigationPage(renderer: Renderer, body: readonly Page[]): Page {
  const { plan } = renderer;
  const { words } = plan;
  const listed = contentsItems(contentsListings(plan), renderer);
  const items =
    listed.length > 0 ? listed : body.map(({ path, title }) => element("li", [link(path, title)]));
  const indexNode = indexUnit(plan.manual, plan.found)?.node;
  const index = indexNode && plan.placeOf(indexNode.name);
  const landmarks = [
    link(`${NAVIGATION_PATH}#toc`, words.contents, "toc"),
    ...body.slice(0, 1).map(({ path, title }) => link(path, title, "bodymatter")),
    ...(index ? [link(hrefOf(index, renderer), words.index, "index")] : []),
  ];
  const contents = [element("h1", [text(words.contents)]), element("ol", items)];
  return {
    path: NAVIGATION_PATH,
    title: words.contents,
    isNavigation: true,
    body: [
      element("nav", contents, { id: "toc", role: "doc-toc", "epub:type": "toc" }),
      element(
        "nav",
        [
          element(
            "ol",
            landmarks.map((each) => element("li", [each])),
          ),
        ],
        { hidden: true, "epub:type": "landmarks" },
      ),
    ],
  };
}
