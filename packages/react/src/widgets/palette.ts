import { showPalette } from "@keybook/dom/internal";
import { useLayoutEffect } from "react";
import { usePlace } from "../contexts.js";
import { type PaletteOptions, usePaletteMachine } from "./palette-state.js";

/** Declares the command `command-palette`, which opens a palette of the commands that can run where the focus is. */
export function CommandPalette(props: PaletteOptions): null {
  const { context, icons } = usePlace().registry;
  const { state, controls } = usePaletteMachine(props);
  useLayoutEffect(() => showPalette(context, state, controls, icons.draw), [context, icons, state, controls]);
  return null;
}
