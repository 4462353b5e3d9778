/** The pane is narrower than a page, and its key caps are those of the widgets. */
const ADJUSTMENTS = `
h1 { font-size: 1.5rem; }
h2 { margin: 1.1em 0 .3em; font-size: 1.1rem; }
p { margin: .5em 0; }
table { width: 100%; }
.permalink { display: none; }
kbd[data-key] { font-family: var(--kb-font); font-weight: 500; }`;

/**
 * Gives a function that shows a page from `renderHtml` in `host`. A shadow root keeps its styles and ids from
 * those of the application.
 */
export function createPreview(host: HTMLElement): (html: string) => void {
  const root = host.attachShadow({ mode: "open" });
  const sheet = new CSSStyleSheet();
  root.adoptedStyleSheets = [sheet];
  // So that the keyboard can scroll it.
  host.tabIndex = 0;

  root.addEventListener("click", (event) => {
    const link = (event.target as Element).closest("a");
    const href = link?.getAttribute("href");
    if (!link || !href) return;
    if (href.startsWith("#")) {
      // Browsers do not look for a fragment inside a shadow root.
      event.preventDefault();
      const places = [...root.querySelectorAll("[id]")];
      places.find(({ id }) => [id, encodeURIComponent(id)].includes(href.slice(1)))?.scrollIntoView();
    } else {
      // Leaving the page would lose the edits.
      link.target = "_blank";
    }
  });

  return (html) => {
    const page = new DOMParser().parseFromString(html, "text/html");
    sheet.replaceSync(`${page.querySelector("style")?.textContent}${ADJUSTMENTS}`);
    root.replaceChildren(...(page.querySelector("main")?.childNodes ?? []));
  };
}
