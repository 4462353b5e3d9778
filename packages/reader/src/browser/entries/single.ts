import { followAppearance } from "../appearance.js";
import { addCopyButtons } from "../copy.js";
import { h, whileParsing } from "../dom.js";
import { addStatus } from "../status.js";
import { notationSwitch, themeSwitch } from "../switches.js";

const bar = h("header", { class: "reader-bar", lang: "en" }, notationSwitch(), themeSwitch());

followAppearance();
whileParsing(
  () => bar.isConnected || document.body?.prepend(bar),
  () => {
    addStatus();
    addCopyButtons();
  },
);
