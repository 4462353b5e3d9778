import type { Address, ManualNode } from "@keybook/texinfo";
import { toPlace, unitLabel } from "../content/listings.js";
import { nodeTitle, numberedTitle, text } from "../content/wording.js";
import { escapeAttribute, escapeText } from "../html/builder/serialize.js";
import type { StringBuilder } from "../html/builder/string-builder.js";
import { firstHeading, type Unit } from "../plan/survey.js";

const MAX_TRAIL = 6;

function nav(name: string, label: string, content: string): string {
  return content && `<nav class="${name}" aria-label="${escapeAttribute(label)}">${content}</nav>`;
}

/** Writes what stands around a node's content on its page. */
export class Chrome {
  private readonly h: StringBuilder;

  constructor(h: StringBuilder) {
    this.h = h;
  }

  /** The way up, and the node's own pointers, which lead to its siblings as they do in Info. */
  pointerBar(topUpUrl: string | undefined): string {
    const links =
      this.pointer("previous", "prev") +
      (this.linkAboveTop(topUpUrl) || this.pointer("up", "up")) +
      this.pointer("next", "next");
    const content = this.trail() + (links && `<div class="pointers">${links}</div>`);
    return nav("bar", this.h.state.plan.words.up, content);
  }

  /** Links to the pages before and after, for reading the manual from end to end. */
  pager(before: Unit | undefined, after: Unit | undefined): string {
    const links = this.turn("back", before) + this.turn("forward", after);
    return nav("pager", this.h.state.plan.words.forward, links);
  }

  /** The headings within a page, when there are enough to be worth a list. */
  outline(units: readonly Unit[]): string {
    const { plan, unit } = this.h.state;
    const all = units.flatMap((member) => member.headings);
    if (all.length < 3) return "";
    const first = firstHeading(unit);
    const headings = all.filter((heading) => heading !== first && heading.command !== "part");
    const outermost = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
    const items = headings
      .filter(({ depth }) => depth <= outermost + 1)
      .map((heading) => {
        const link = this.h.link(toPlace(plan.found.places.get(heading)), numberedTitle(heading, plan));
        return heading.depth > outermost ? `<li class="inner">${link}</li>` : `<li>${link}</li>`;
      });
    if (items.length < 2) return "";
    const title = plan.words.onThisPage;
    return nav("outline", title, `<p>${escapeText(title)}</p><ul>${items.join("")}</ul>`);
  }

  /** The nodes above this one, outermost first, without Top, which the header leads to. */
  private trail(): string {
    const { plan, unit } = this.h.state;
    let items = "";
    let node = this.localNode(unit.node?.up);
    for (let count = 0; node && node.name !== "Top" && count < MAX_TRAIL; count++) {
      items = `<li>${this.h.link(toPlace(plan.placeOf(node.name)), nodeTitle(node, plan))}</li>${items}`;
      node = this.localNode(node.up);
    }
    return items && `<ol class="trail">${items}</ol>`;
  }

  private linkAboveTop(url: string | undefined): string {
    const { plan, unit } = this.h.state;
    if (url === undefined || (unit.node && unit.node.name !== "Top")) return "";
    return this.h.link({ type: "url", url }, [text(plan.words.up)], { rel: ["up"] });
  }

  private pointer(direction: "previous" | "up" | "next", rel: string): string {
    const { plan, unit } = this.h.state;
    const address = unit.node?.[direction];
    const destination = address && plan.resolve(address);
    if (!address || this.h.state.hrefTo(destination) === undefined) return "";
    return this.h.link(destination, [text(plan.words[direction])], { rel: [rel], title: address.node });
  }

  private turn(direction: "back" | "forward", unit: Unit | undefined): string {
    if (!unit?.node) return "";
    const { plan } = this.h.state;
    const content = `<small>${escapeText(plan.words[direction])}</small> <span>${this.h.copy(unitLabel(unit, plan), true)}</span>`;
    return this.h.linkAround(toPlace(plan.placeOf(unit.node.name)), content, { className: [direction] });
  }

  private localNode(address: Address | undefined): ManualNode | undefined {
    return address && address.manual === undefined
      ? this.h.state.plan.manual.nodes.get(address.node)
      : undefined;
  }
}
