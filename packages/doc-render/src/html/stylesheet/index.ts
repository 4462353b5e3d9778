import { CONTENT } from "./content.js";
import { LAYOUT } from "./layout.js";
import { PRINT } from "./print.js";
import { THEME } from "./theme.js";

/** The stylesheet. It is kept as text so that rendering needs no file system. */
export const STYLES: string = THEME + LAYOUT + CONTENT + PRINT;
