import { renderText } from "@keybook/doc-render";
import type { LoadedManual } from "../input/manual.js";
import { type Planned, plannedDocument } from "./format.js";

export function planText({ manual, renderOptions }: LoadedManual, path: string): Planned {
  const { text, diagnostics } = renderText(manual, renderOptions);
  return plannedDocument(path, { contents: text(), diagnostics });
}
