/** Marks, in the list of the page's headings, the one that is being read. */
export function followOutline(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>(".outline a")];
  const headings = links.map(({ hash }) => document.getElementById(decodeURIComponent(hash.slice(1))));
  const update = (): void => {
    const isPassed = (heading: Element | null): boolean =>
      heading !== null && heading.getBoundingClientRect().top < innerHeight / 4;
    const current = headings.findLastIndex(isPassed);
    for (const [index, link] of links.entries()) link.ariaCurrent = index === current ? "location" : null;
  };
  if (links.length === 0) return;
  addEventListener("scroll", update, { passive: true });
  update();
}
