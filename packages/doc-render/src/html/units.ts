import { createSpeller } from "@keybook/markup/internal";
import type { Element } from "hast";
import { contentsListings, impliedMenu } from "../content/listings.js";
import { headingShift, impliedHeading } from "../content/titles.js";
import type { Plan } from "../plan/plan.js";
import type { Unit } from "../plan/survey.js";
import { element, innerNav, raw, text } from "./element.js";
import { BLOCK_HANDLERS } from "./handlers/blocks.js";
import { GENERATED_HANDLERS, listingList } from "./handlers/generated.js";
import { footnotes, LINK_HANDLERS } from "./handlers/links.js";
import { LIST_HANDLERS } from "./handlers/lists.js";
import { PHRASING_HANDLERS } from "./handlers/phrasing.js";
import { type BuiltInHandlers, handlerMap, type Renderer, State } from "./state.js";

const BUILT_IN = [PHRASING_HANDLERS, LINK_HANDLERS, BLOCK_HANDLERS, LIST_HANDLERS, GENERATED_HANDLERS];

export function createRenderer(plan: Plan, split: boolean, handlers: BuiltInHandlers | undefined): Renderer {
  return {
    plan,
    split,
    speller: createSpeller(plan.options.notation),
    keyMarkup: new Map(),
    mathMl: new Map(),
    builtIn: handlerMap(...BUILT_IN),
    handlers: handlerMap(...BUILT_IN, handlers),
  };
}

/** A unit's content, with its menu and footnotes. */
export function renderUnit(renderer: Renderer, unit: Unit): Element {
  const state = new State(renderer, unit);
  const { plan, split, direct } = renderer;
  if (split) state.headingShift = headingShift(unit);
  const title = impliedHeading(unit, plan);
  const titleRank = split || unit === plan.found.units[0] ? 1 : 2;
  const heading = title && element(state.headingTag(titleRank, false), state.copy(title));
  const content = direct ? [raw(direct(unit.children, state))] : state.all(unit.children);
  if (heading) content.unshift(heading);
  const menu = impliedMenu(unit, plan);
  if (menu.length > 0) content.push(innerNav("menu", [listingList(menu, state)]));
  content.push(...footnotes(state));
  return element("section", content, { className: ["node"], id: unit.node && state.idOf(unit.node.start) });
}

/** The whole table of contents, with its heading; nothing if there is nothing to list. */
export function renderContents(state: State, headingTag: string): Element[] {
  const listings = contentsListings(state.plan);
  if (listings.length === 0) return [];
  const content = [element(headingTag, [text(state.plan.words.contents)]), listingList(listings, state)];
  return [element("nav", content, { className: ["contents"], id: "SEC_Contents" })];
}

/** Whether the source asks for a table of contents, or has several nodes and so needs one. */
export function wantsContents({ found: { units } }: Plan): boolean {
  const asks = units[0].children.some(
    (child) => child.type === "placeholder" && child.command.endsWith("contents"),
  );
  return asks || units.length > 1;
}

/** The whole manual in one piece. The table of contents follows the Top node, or else comes first. */
export function* renderWhole(renderer: Renderer): Iterable<Element> {
  const [first, ...others] = renderer.plan.found.units;
  const isTop = first.node?.name === "Top";
  if (isTop) yield renderUnit(renderer, first);
  if (wantsContents(renderer.plan)) yield* renderContents(new State(renderer, first), "h2");
  for (const unit of isTop ? others : [first, ...others]) yield renderUnit(renderer, unit);
}
