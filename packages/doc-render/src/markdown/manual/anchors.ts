import { writtenOf } from "@keybook/markup/internal";
import { type Anchor, type IndexEntry, type Manual, nameOf } from "@keybook/texinfo";
import GithubSlugger from "github-slugger";
import type { Heading, Nodes, Parent, PhrasingContent, RootContent } from "mdast";
import type { Landmarks } from "./landmarks.js";
import { plainCopy } from "./titles.js";

export function setId(node: Nodes, id: string): void {
  node.data = Object.assign(node.data ?? {}, { hProperties: { id } });
}

export function anchorWithId(name: string, id: string): Anchor {
  return { type: "anchor", name, children: [], data: { hProperties: { id } } };
}

/** Takes `{#id}` from the end of a heading, or MkDocs's `{: #id .class }`. */
function takeOwnId({ children }: Heading): string | undefined {
  const last = children.at(-1);
  const match = last?.type === "text" ? /\{:? *#([^\s{}]+)(?: [^{}]*)?\}$/.exec(last.value) : null;
  if (match && last?.type === "text") last.value = last.value.slice(0, match.index).trimEnd();
  return match?.[1];
}

const wordsOf = (children: readonly PhrasingContent[]): string =>
  nameOf(children.map((child) => (child.type === "keyFor" ? { type: "text", value: child.command } : child)));

/** The text from which GitHub makes an anchor. It has every space, such as those of `<kbd>Ctrl</kbd> + <kbd>B</kbd>`. */
function textOnGitHub(node: RootContent): string {
  const { source, html } = writtenOf(node);
  if (source) return source;
  if (node.type === "text" || node.type === "inlineCode") return node.value;
  return (html ?? ("children" in node ? node.children : [])).map(textOnGitHub).join("");
}

/**
 * Makes a target of each heading and anchor of a page, named `node#fragment`, and an index entry of each heading.
 * It returns the target of each fragment, and the nodes that must stand before each heading.
 */
export function markPlaces(
  manual: Manual,
  node: string,
  { anchors, headings }: Landmarks,
): { fragments: Map<string, string>; marks: Map<RootContent, RootContent[]> } {
  const fragments = new Map([["", node]]);
  const claim = (id: string, element: Heading | Anchor): string => {
    const name = `${node}#${id}`;
    if (!fragments.has(id)) manual.targets.set(name, { element, node });
    fragments.set(id, fragments.get(id) ?? name);
    return name;
  };
  for (const anchor of anchors) {
    // A second anchor of one name must not repeat the id.
    if (fragments.has(anchor.name)) anchor.data = undefined;
    anchor.name = claim(anchor.name, anchor);
  }
  const [slugger, github] = [new GithubSlugger(), new GithubSlugger()];
  const marks = new Map<RootContent, RootContent[]>();
  const aliases: [Heading, string][] = [];
  // A title that the file does not have takes no anchor from a heading that it has.
  const inOrder = [...headings].sort((a, b) => Number(!a.node.position) - Number(!b.node.position));
  for (const { node: heading } of inOrder) {
    const written = textOnGitHub(heading);
    const whole = wordsOf(plainCopy(heading.children));
    const own = takeOwnId(heading);
    const children = plainCopy(heading.children);
    const words = own ? wordsOf(children) : whole;
    let id = own;
    while (!id || fragments.has(id)) id = slugger.slug(own ?? (words || "section"), own !== undefined);
    setId(heading, id);
    claim(id, heading);
    if (heading.position && !(own && written.endsWith(`{#${own}}`)))
      aliases.push([heading, github.slug(written)]);
    const element: IndexEntry = {
      type: "indexEntry",
      index: "cp",
      children: [{ type: "argument", name: "entry", children }],
      position: heading.position,
    };
    marks.set(heading, words ? [element] : []);
  }
  for (const { node: heading } of headings)
    for (const element of marks.get(heading) ?? [])
      if (element.type === "indexEntry") manual.indices.get("cp")?.entries.push({ element, node });
  for (const [heading, id] of aliases) {
    if (fragments.has(id)) continue;
    const anchor = anchorWithId(`${node}#${id}`, id);
    claim(id, anchor);
    marks.get(heading)?.unshift(anchor);
  }
  return { fragments, marks };
}

/** Puts the nodes that `markPlaces` made before their headings. */
export function insertMarks({ headings }: Landmarks, marks: ReadonlyMap<RootContent, RootContent[]>): void {
  for (const parent of new Set<Parent>(headings.map((heading) => heading.parent))) {
    const children: RootContent[] = [];
    for (const child of parent.children) children.push(...(marks.get(child) ?? []), child);
    parent.children = children;
  }
}
