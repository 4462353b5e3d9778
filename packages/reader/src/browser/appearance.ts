import { whileParsing } from "./dom.js";
import { currentNotation, respell } from "./notation.js";
import { followSettings, settings } from "./settings.js";

/** The window's title starts with the page's heading, which may have keys. */
function retitle(): void {
  const heading = document.querySelector("main h1:has([data-key])");
  const rest = document.title.lastIndexOf(" · ");
  if (heading && rest >= 0) document.title = heading.textContent + document.title.slice(rest);
}

/** Keeps the page in the chosen theme and notation, from before its first paint. */
export function followAppearance(): void {
  const { dataset } = document.documentElement;
  let shown: typeof settings.notation = "default";
  let done = 0;
  followSettings(() => {
    if (settings.theme === "system") delete dataset.theme;
    else dataset.theme = settings.theme;
    if (shown === settings.notation) return;
    shown = settings.notation;
    dataset.notation = shown === "written" ? shown : currentNotation();
    respell();
    retitle();
  });
  whileParsing(
    () => {
      // The parser may have stopped in the middle of the last one.
      if (shown !== "default") done = respell(Math.max(0, done - 1));
    },
    () => shown !== "default" && retitle(),
  );
}
