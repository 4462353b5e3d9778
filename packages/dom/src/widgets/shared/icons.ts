import { setAttributes } from "./dom.js";

const PATHS = {
  check: "M3.5 8.5l3 3 6-7",
  dot: "M8 6.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3zM8 7.5v1",
  next: "M6 4l4 4-4 4",
  down: "M4 6l4 4 4-4",
  close: "M4 4l8 8M12 4l-8 8",
  back: "M10 4L6 8l4 4",
  search: "M11.5 7a4.5 4.5 0 11-9 0 4.5 4.5 0 019 0M10.4 10.4l3.1 3.1",
  add: "M8 3.5v9M3.5 8h9",
  reset: "M3 3v3.5h3.5M3.3 6.5A5 5 0 113.4 10",
  enter: "M13 4v3a2 2 0 01-2 2H3.5M6.5 6l-3 3 3 3",
} as const;

export function icon(name: keyof typeof PATHS): SVGElement {
  const make = (tag: string): SVGElement => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const [svg, path] = [make("svg"), make("path")];
  setAttributes(svg, { class: `kb-glyph kb-glyph-${name}`, viewBox: "0 0 16 16", "aria-hidden": true });
  path.setAttribute("d", PATHS[name]);
  svg.append(path);
  return svg;
}
