import { contentsListings, impliedMenu, wantsContents } from "../content/listings.js";
import { impliedHeading } from "../content/titles.js";
import type { Plan } from "../plan/plan.js";
import { firstHeading, type Unit } from "../plan/survey.js";
import type { Builder } from "./builder/builder.js";
import { type Renderer, State } from "./builder/state.js";
import { languageTag } from "./document.js";
import { footnotes } from "./handlers/footnotes.js";
import { listingList } from "./handlers/generated.js";
import { formerAnchors, innerNav } from "./handlers/parts.js";

/** The language of a unit, as of its first heading, unless that is the one that the manual starts in. */
function otherLanguage(unit: Unit, { found }: Plan): string | undefined {
  const heading = firstHeading(unit);
  const language = ((heading && found.places.get(heading)?.settings) ?? unit.settings).get(
    "documentlanguage",
  );
  return language === undefined || language === (found.language ?? "en") ? undefined : languageTag(language);
}

/** The builder's unit, with its menu and footnotes, and then `end`. */
export function renderUnit<Html>(h: Builder<Html>, end: Html = h.nothing()): Html {
  const { state } = h;
  const { plan, unit } = state;
  const place = unit.node && state.placeOf(unit.node.start);
  const content = [formerAnchors(place, h)];
  const title = impliedHeading(unit, plan);
  if (title) content.push(h.element(`h${state.headings.implied()}`, h.copy(title)));
  content.push(h.all(unit.children));
  const menu = unit.node?.hidesMenu ? [] : impliedMenu(unit, plan);
  if (menu.length > 0) content.push(innerNav("menu", listingList(menu, h), h));
  content.push(footnotes(h), end);
  return h.element("section", h.join(content), {
    className: ["node"],
    id: place?.id,
    lang: otherLanguage(unit, plan),
  });
}

/** The whole table of contents, with its heading; nothing if there is nothing to list. */
export function renderContents<Html>(h: Builder<Html>, headingTag: string): Html {
  const { plan } = h.state;
  const listings = contentsListings(plan);
  if (listings.length === 0) return h.nothing();
  const content = h.join([h.element(headingTag, h.text(plan.words.contents)), listingList(listings, h)]);
  return h.element("nav", content, { className: ["contents"], id: "SEC_Contents" });
}

/** The parts of the whole manual. The table of contents follows the Top node, or else comes first. */
export function* renderWhole<Html>(
  renderer: Renderer,
  SomeBuilder: new (state: State) => Builder<Html>,
): Iterable<Html> {
  const { units } = renderer.plan.found;
  const builderAt = (unit: Unit): Builder<Html> => new SomeBuilder(new State(renderer, unit));
  const isTop = units[0].node?.name === "Top";
  if (isTop) yield renderUnit(builderAt(units[0]));
  const h = builderAt(units[0]);
  const contents = wantsContents(renderer.plan) && renderContents(h, "h2");
  if (contents && !h.isEmpty(contents)) yield contents;
  for (const unit of units.slice(isTop ? 1 : 0)) yield renderUnit(builderAt(unit));
}
