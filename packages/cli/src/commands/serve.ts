import { resolve } from "node:path";
import type { Diagnostic } from "@keybook/texinfo";
import type { Call } from "../args/parse.js";
import { configCandidates, loadSettings, requireInput } from "../config/settings.js";
import { tuneForRebuilds } from "../engine.js";
import { diagnosticsOf, fileError } from "../errors.js";
import { loadManual } from "../input/manual.js";
import { statOf } from "../paths.js";
import { PreviewServer } from "../serve/server.js";
import { Watcher } from "../serve/watch.js";
import { type AssembledSite, assembleSite } from "../site/assemble.js";
import { Sources } from "../sources/sources.js";
import { printDiagnostics, tally } from "../terminal/diagnostics.js";
import { print, printable } from "../terminal/print.js";

interface Preview {
  site?: AssembledSite;
  diagnostics: readonly Diagnostic[];
}

/** Plans the site afresh, from the configuration on. No fault in the files ends the server. */
async function preview(call: Call, input: string, sources: Sources): Promise<Preview> {
  for (const path of [input, ...configCandidates(call)]) sources.paths.add(resolve(path));
  try {
    const loaded = await loadManual({ ...(await loadSettings(call)), to: "site" }, { sources });
    const site = await assembleSite(loaded, loaded.settings.foldCase);
    return { site, diagnostics: [...loaded.diagnostics, ...site.diagnostics] };
  } catch (error) {
    return { diagnostics: diagnosticsOf(error, input) };
  }
}

export async function run(call: Call): Promise<number> {
  const settings = await loadSettings(call);
  const input = requireInput(settings);
  if (!statOf(input)) throw fileError(input, "unreadable", "Cannot read this file: there is no such file");
  const server = new PreviewServer();
  let queue = Promise.resolve();
  let isQueued = false;

  async function refresh(verb: string): Promise<void> {
    isQueued = false;
    const [sources, startedAt] = [new Sources(), Date.now()];
    const { site, diagnostics } = await preview(call, input, sources);
    const time = Date.now() - startedAt;
    if (site) server.allows = (path) => !sources.refusal(path);
    server.update(site, diagnostics);
    watcher.follow(sources, startedAt);
    printDiagnostics(diagnostics);
    const found = tally(diagnostics);
    print(`${site ? verb : "Failed"} in ${time} ms${found && `, with ${found}`}\n`);
  }

  const watcher = new Watcher(() => {
    if (!isQueued) queue = queue.then(() => refresh("Rebuilt"));
    isQueued = true;
  });
  tuneForRebuilds();
  queue = refresh("Built");
  await queue;
  const address = await server.listen(settings.port).catch((error: unknown) => {
    watcher.close();
    throw error;
  });
  print(`Serving ${printable(input)} at ${address}\n`);
  return 0;
}
