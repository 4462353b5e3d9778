import type { NotationName } from "@keybook/core";
import { type Call, flagValue } from "../args/parse.js";
import { loadSettings, requireInput } from "../config/settings.js";
import { printDiagnostics } from "../terminal/diagnostics.js";
import { isInteractive, print } from "../terminal/print.js";
import { Progress } from "../terminal/progress.js";
import { loadBook } from "./book.js";
import { loadPreferences } from "./preferences.js";

export async function run(call: Call): Promise<number> {
  const settings = await loadSettings(call);
  const hasTerminal = isInteractive(process.stdout) && Boolean(process.stdin.isTTY);
  const preferences = loadPreferences();
  printDiagnostics(preferences.diagnostics);
  const progress = new Progress(hasTerminal);
  progress.update(`Opening ${requireInput(settings)}`);
  const own = flagValue(call, "notation") ? undefined : preferences.notation;
  const book = await loadBook({ ...settings, notation: own ?? settings.notation }).finally(() =>
    progress.clear(),
  );
  const notation: NotationName = book.loaded.settings.notation ?? book.loaded.keymap?.notation ?? "emacs";
  const [, name = ""] = call.operands;
  const place = book.find(name, notation);
  if (!place) throw new Error(book.notFound(name));
  if (hasTerminal) {
    await (await import("./app.js")).runReader({ call, book, place, notation, preferences });
    return 0;
  }
  const errors = book.loaded.diagnostics.filter(({ severity }) => severity === "error");
  printDiagnostics(errors);
  print(book.text(notation).node(place.node)?.text ?? "");
  return errors.length > 0 ? 1 : 0;
}
