import type { Address, FlowContent, ManualNode, MenuEntry, Section } from "@keybook/texinfo";
import type { PhrasingContent } from "mdast";
import type { Destination, Plan } from "../plan/plan.js";
import type { Place, Unit } from "../plan/survey.js";
import { addressLabel, argumentOf, floatLabel, nodeTitle, numberedTitle, text } from "./wording.js";

/** A line of a menu, a table of contents or a list of floats. */
export interface Listing {
  label: PhrasingContent[];
  destination: Destination | undefined;
  description?: PhrasingContent[] | undefined;
  children?: Listing[] | undefined;
}

export function toPlace(place: Place | undefined): Destination | undefined {
  return place && { type: "place", place };
}

/** The running text of some paragraphs. */
function phrasingOf(content: readonly FlowContent[] | undefined): PhrasingContent[] | undefined {
  return content?.flatMap((node, index) =>
    node.type === "paragraph" ? (index > 0 ? [text(" "), ...node.children] : node.children) : [],
  );
}

/** A node's title with its section's number. */
function nodeLabel(node: ManualNode, plan: Plan): PhrasingContent[] {
  return node.section ? numberedTitle(node.section.heading, plan) : nodeTitle(node, plan);
}

export function unitLabel({ node }: Unit, plan: Plan): PhrasingContent[] {
  return node ? nodeLabel(node, plan) : (plan.manual.metadata.title ?? []);
}

function localNode(address: Address, plan: Plan): ManualNode | undefined {
  return address.manual === undefined ? plan.manual.nodes.get(address.node) : undefined;
}

export function addressListing(address: Address, plan: Plan): Listing {
  const node = localNode(address, plan);
  return {
    label: node ? nodeLabel(node, plan) : addressLabel(address),
    destination: plan.resolve(address),
    description: phrasingOf(node?.description),
  };
}

export function menuListing(entry: MenuEntry, plan: Plan): Listing {
  return {
    label: argumentOf(entry, "label") ?? argumentOf(entry, "node") ?? addressLabel(entry),
    destination: plan.resolve(entry),
    description: argumentOf(entry, "description") ?? phrasingOf(localNode(entry, plan)?.description),
  };
}

/** The menu of a node whose source has none. */
export function impliedMenu({ node }: Unit, plan: Plan): Listing[] {
  return !node || node.explicitMenu ? [] : node.menu.map((address) => addressListing(address, plan));
}

function sectionListings(sections: readonly Section[], plan: Plan): Listing[] {
  return sections.flatMap((section) => {
    const children = sectionListings(section.children, plan);
    const node = section.node === undefined ? undefined : plan.manual.nodes.get(section.node);
    const startsNode = node?.section === section;
    if (section.heading.command === "top" || (startsNode && node.name === "Top")) return children;
    const place = plan.found.places.get(startsNode ? node.start : section.heading);
    return { label: numberedTitle(section.heading, plan), destination: toPlace(place), children };
  });
}

/** The table of contents: the sections, or in a manual that has none, the nodes. */
export function contentsListings(plan: Plan): Listing[] {
  const sections = sectionListings(plan.manual.sections, plan);
  if (sections.length > 0) return sections;
  const names = [...plan.manual.nodes.keys()].filter((name) => name !== "Top");
  return names.map((node) => addressListing({ node }, plan));
}

/** Whether the source asks for a table of contents, or has several nodes and so needs one. */
export function wantsContents({ found: { units } }: Plan): boolean {
  const asks = units[0].children.some(
    (child) => child.type === "placeholder" && child.command.endsWith("contents"),
  );
  return asks || units.length > 1;
}

/** Whether a place is the start of its node. */
export function isNodeStart(place: Place, plan: Plan): boolean {
  return place.unit.node !== undefined && plan.found.places.get(place.unit.node.start) === place;
}

export function floatListings(kind: string, plan: Plan): Listing[] {
  return plan.manual.floats
    .filter((float) => float.kind === kind && float.name !== undefined)
    .map((float) => {
      const captions = float.children.filter((child) => child.type === "caption");
      return {
        label: [text(floatLabel(float))],
        destination: toPlace(plan.found.places.get(float)),
        description: phrasingOf((captions.find(({ short }) => short) ?? captions[0])?.children),
      };
    });
}
