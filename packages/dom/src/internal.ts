// What @keybook/react and @keybook/reader build on. It is no public API.

export { ENGLISH } from "./widgets/context/words.js";
export { commandEntries } from "./widgets/palette/commands.js";
export { directControls } from "./widgets/palette/controls.js";
export { showPalette } from "./widgets/palette/show.js";
export { CLOSED } from "./widgets/palette/snapshot.js";
export { paletteState } from "./widgets/palette/state.js";
export type { PaletteRow, PaletteSection, PaletteSnapshot } from "./widgets/palette/types.js";
export { boundChord } from "./widgets/shared/chords.js";
export { button, type Child, focused, h, together } from "./widgets/shared/dom.js";
export { ariaShortcut, textOf } from "./widgets/shared/keys.js";
export { isComposing, onBackdropClick } from "./widgets/shared/layer.js";
