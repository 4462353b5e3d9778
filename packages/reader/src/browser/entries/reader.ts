import { followAppearance } from "../appearance.js";
import { highlightCode } from "../code.js";
import { addCopyButtons } from "../copy.js";
import { whileParsing } from "../dom.js";
import { fillHeader } from "../header.js";
import { followOutline } from "../outline.js";
import { provided } from "../scripts.js";
import { showFound } from "../search/arrival.js";
import { bindShortcuts } from "../shortcuts.js";
import { createSidebar } from "../sidebar.js";
import { addStatus } from "../status.js";

const outline = provided("outline") ?? { contents: [], shards: 0, hasKeymap: false };
const actions = bindShortcuts(outline);
let isFramed = false;

/** The header is whole once the parser has reached what follows it. */
function addFrame(): void {
  const layout = !isFramed && document.querySelector(".site-header ~ .layout");
  const header = layout && document.querySelector(".site-header");
  if (!header) return;
  isFramed = true;
  // The contents of a single page are beside it already.
  const hasPages = header.querySelector('[rel="contents"]') && outline.contents.length > 0;
  const sidebar = hasPages ? createSidebar(outline.contents) : undefined;
  fillHeader(header, { ...actions, sidebar });
  if (!sidebar) return;
  layout.prepend(sidebar.element);
  sidebar.restore();
}

followAppearance();
whileParsing(addFrame, () => {
  addStatus();
  addCopyButtons();
  followOutline();
  // Highlighting replaces the text nodes that the marks would be in.
  void highlightCode().catch(console.warn).then(showFound);
});
