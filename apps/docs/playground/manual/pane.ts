import { applyFixes } from "@keybook/doc-render/check";
import type { App } from "../app.js";
import { byId } from "../dom.js";
import { startOfLine } from "../editor/positions.js";
import { lineNumbers } from "../line-numbers.js";
import { compile, type Format } from "./compile.js";
import { showFindings } from "./findings.js";
import markdown from "./jot.md";
import texinfo from "./jot.texi";
import { createPreview } from "./preview.js";

/** Shows the editor's manual and its source, and keeps both in step with the keys and the notation. */
export function showManual({ loop, context, overrides }: App): void {
  const field = byId("source", HTMLTextAreaElement);
  const lines = lineNumbers(field);
  const preview = createPreview(byId("manual", HTMLElement));
  const sources: Record<Format, string> = { texinfo, markdown };
  let format: Format = "texinfo";
  let latest = 0;

  function visit({ line, column }: { line: number; column: number }): void {
    const at = startOfLine(field.value, line) + column - 1;
    field.focus({ preventScroll: true });
    field.setSelectionRange(at, at);
    lines.reveal(line);
  }

  async function render(): Promise<void> {
    const turn = ++latest;
    const source = field.value;
    const commands = new Map(context.commandNames().map((name) => [name, context.describe(name)]));
    const keymap = { active: overrides.active, keymaps: overrides.keymaps, commands };
    const result = await compile(source, format, { ...context.options, keymap });
    if (turn !== latest) return;
    preview(result.html);
    lines.mark(result.diagnostics.map(({ line }) => line));
    showFindings(result, {
      visit,
      fix(fix) {
        setSource(applyFixes(source, [fix]));
        visit(fix.diagnostic);
      },
    });
    const [first] = result.diagnostics;
    if (first && document.activeElement !== field) lines.reveal(first.line);
  }

  const update = (): void => void render().catch(loop.reportError);

  function setSource(text: string): void {
    field.value = text;
    lines.update();
    update();
  }

  for (const choice of document.querySelectorAll<HTMLInputElement>("[name=format]")) {
    choice.checked = choice.value === format;
    choice.addEventListener("change", () => {
      sources[format] = field.value;
      format = choice.value as Format;
      setSource(sources[format]);
    });
  }
  field.addEventListener("input", update);
  context.subscribe(update);
  setSource(sources[format]);
}
