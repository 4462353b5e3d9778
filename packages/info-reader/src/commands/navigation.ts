import { type CommandContext, UserError } from "@keybook/commands";
import { resolveMenuBar } from "@keybook/keymap";
import { lineWidth } from "@keybook/terminal";
import type { Link } from "../book/book.js";
import { type Pointer, pointerLine, pointerOf } from "../view/draw.js";
import { linkAt, offsetAt, type PageLink, rowAt } from "../view/page.js";
import { type Context, type Handlers, readName } from "./context.js";
import { goTo } from "./manuals.js";
import { stepNode } from "./scrolling.js";

/** The commands that follow links and pointers. */
export function navigationCommands(context: Context): Handlers {
  const { reader, loop, screen } = context;
  const linksOf = (areItems: boolean): PageLink[] =>
    reader.view.page.links.filter(({ isItem }) => isItem === areItems);

  function follow(link: Link): unknown {
    if (link.type === "manual") return goTo(context, link);
    if (link.type === "url") return loop.message(link.url);
    return reader.visit({ book: reader.book, name: link.node }, link.id);
  }

  function followPointer(pointer: Pointer): Promise<void> {
    const address = pointerOf(reader, pointer);
    if (address) return goTo(context, address);
    throw new UserError(pointer === "up" ? "This is the top" : `There is no ${pointer} node at this level`);
  }

  function followItem(item: PageLink | undefined): unknown {
    const { length } = linksOf(true);
    if (length === 0) throw new UserError("This node has no menu");
    if (!item) throw new UserError(`This menu has ${length} ${length === 1 ? "item" : "items"}`);
    reader.moveTo(item.start);
    return follow(item.link);
  }

  /** The link under the cursor, or else the item or the only link on its row. */
  function linkHere(): PageLink | undefined {
    const { page, point } = reader.view;
    const exact = linkAt(page, point);
    if (exact) return page.links.find(({ link }) => link === exact);
    const near = page.links.filter(({ start }) => rowAt(page, start) === reader.pointRow);
    return near.length === 1 || near[0]?.isItem ? near[0] : undefined;
  }

  async function followNamed(areItems: boolean, { signal }: CommandContext): Promise<unknown> {
    const links = linksOf(areItems);
    if (links.length === 0) throw new UserError(`This node has no ${areItems ? "menu" : "references"}`);
    const here = (): PageLink[] => [linkHere() ?? []].flat().filter(({ isItem }) => isItem === areItems);
    const labels = links.map(({ label }) => label);
    const options = { requireMatch: true, defaults: here()[0]?.label, history: false as const, signal };
    const typed = await readName(context, areItems ? "Menu item" : "Follow reference", labels, options);
    if (typed === "") return undefined;
    // The screen may have changed its size, and the links their places.
    const now = [...here(), ...linksOf(areItems)];
    return followItem(
      now.find(({ label }) => label === typed) ??
        now.find(({ label }) => label.toLowerCase() === typed.toLowerCase()),
    );
  }

  function moveToLink(step: number): void {
    const { page, point } = reader.view;
    const { links } = page;
    if (links.length === 0) throw new UserError("This node has no links");
    const passed = links.filter(({ start }) => (step > 0 ? start <= point : start < point)).length;
    reader.moveTo(links.at((passed + step - Number(step > 0)) % links.length)?.start ?? point);
  }

  function followClick({ event }: CommandContext): unknown {
    if (!event?.position) throw new UserError("This command is for the mouse");
    const { x, y } = event.position;
    if (y === 0) {
      let end = 0;
      for (const { text, pointer } of pointerLine(reader)) {
        end += lineWidth(text);
        if (x < end) return pointer && followPointer(pointer);
      }
      return undefined;
    }
    const { page } = reader.view;
    const row = reader.topRow + y - 1;
    if (row >= page.rows.length) return undefined;
    reader.moveTo(offsetAt(page, row, x));
    const link = linkAt(page, reader.view.point);
    return link && follow(link);
  }

  return {
    "next-node": () => followPointer("next"),
    "previous-node": () => followPointer("previous"),
    async "up-node"() {
      const { name } = reader.view.location;
      await followPointer("up");
      const item = linksOf(true).find(({ link }) => link.type === "node" && link.node === name);
      if (item) reader.moveTo(item.start);
    },
    "forward-node": () => stepNode(reader, 1),
    "backward-node": () => stepNode(reader, -1),
    "top-node": () => goTo(context, { node: "" }),
    "final-node": () => goTo(context, { node: reader.book.order.at(-1) ?? "" }),
    "history-back": () => reader.travel("back"),
    "history-forward": () => reader.travel("forward"),
    "next-link": ({ count: step }) => moveToLink(step),
    "previous-link": ({ count: step }) => moveToLink(-step),
    "follow-link"() {
      const here = linkHere();
      if (!here) throw new UserError("There is no link at the cursor");
      return follow(here.link);
    },
    "follow-click": followClick,
    async "node-menu"({ event }) {
      const { items } = resolveMenuBar(loop.activeMaps(), loop.options);
      const menu = items.find((item) => item.type === "submenu" && item.label === "Go");
      const chosen =
        menu?.type === "submenu" && (await screen.popupMenu(menu, { position: event?.position }));
      if (chosen) loop.runAction(chosen);
    },
    "menu-item": (command) => followNamed(true, command),
    "nth-menu-item": ({ keys, count: number }) =>
      followItem(linksOf(true)[Number(/[1-9]$/.exec(keys.at(-1) ?? "")?.[0] ?? number) - 1]),
    "last-menu-item": () => followItem(linksOf(true).at(-1)),
    "follow-reference": (command) => followNamed(false, command),
  };
}
