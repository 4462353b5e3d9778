// A browser with no driver, since drivers make up their key events. Keys go in through X, and the page answers
// over loopback: at each press of Pause it posts a report. Keys arrive in order, so a report has all before it.
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { expect, vi } from "vitest";
import type { Launcher } from "./browsers.js";
import { openDisplay } from "./display.js";
import { toolArguments } from "./keyboard.js";
import type { Layout } from "./layouts.js";
import type { Report, Scene } from "./page/report.js";

const PATIENCE = 60_000;
const HTML =
  '<!doctype html><meta charset="utf-8"><title>Keys</title><body><script type="module" src="page.js"></script>';

export interface Session {
  /** Sets the keyboard's layout, and has the page build a scene afresh. */
  begin(layout: Layout, scene: Scene["name"]): Promise<void>;
  /** Presses keys, named by their US labels, and gives the page's report. */
  press(presses: string): Promise<Report>;
  /** Presses keys, and waits until the page's report has these fields. */
  expectAfter(presses: string, expected: Partial<Report>): Promise<void>;
  close(): Promise<void>;
}

export async function openSession(launch: Launcher, script: string): Promise<Session> {
  const reports = new EventEmitter();
  let scene: Scene | undefined;
  const server = createServer(async (request, response) => {
    if (request.method === "POST") {
      const report = await json(request).catch(() => undefined);
      response.end(JSON.stringify(scene ?? null));
      if (report) reports.emit("report", report);
    } else if (request.url === "/page.js") response.setHeader("content-type", "text/javascript").end(script);
    else response.setHeader("content-type", "text/html").end(HTML);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const home = mkdtempSync(join(tmpdir(), "keybook-keyboard-"));
  const display = await openDisplay(home);
  const [command, ...args] = launch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, home);

  async function press(presses: string, wait = PATIENCE): Promise<Report> {
    const [[report]] = await Promise.all([
      once(reports, "report", { signal: AbortSignal.timeout(wait) }),
      display.run("xdotool", toolArguments(`${presses} Pause`.trim())),
    ]).catch((cause) => {
      throw new Error(`The page did not answer after ${JSON.stringify(presses)}\n${display.errors()}`, {
        cause,
      });
    });
    return report;
  }

  /** Repeats presses until a report has some fields, or patience runs out, and gives the last report. */
  async function until(first: string, again: string, expected: Partial<Report>): Promise<Report> {
    const deadline = Date.now() + PATIENCE / 4;
    let report = await press(first);
    while (!isDeepStrictEqual({ ...report, ...expected }, report) && Date.now() < deadline)
      report = await press(again);
    return report;
  }

  async function close(): Promise<void> {
    await display.close();
    server.close().closeAllConnections();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Clicks on the page until it has the focus, which it then reports. */
  async function awaitFocus(): Promise<void> {
    let isFocused = false;
    reports.once("report", () => (isFocused = true));
    const click = () => display.run("xdotool", "mousemove 500 500 click 1".split(" ")).then(() => isFocused);
    await vi.waitUntil(click, { timeout: 3 * PATIENCE, interval: 1000 });
  }

  display.start(command, args);
  await awaitFocus().catch(async (cause) => {
    await close();
    throw new Error(`${command} did not show the page\n${display.errors()}`, { cause });
  });

  return {
    press,
    close,
    async begin(layout, name) {
      const [xkb, variant = ""] = layout.name.split(":");
      await display.run("setxkbmap", ["-option", "", "-layout", xkb, "-variant", variant]);
      scene = { name, word: layout.word, id: (scene?.id ?? 0) + 1 };
      expect(await until("", "", { scene: scene.id })).toMatchObject({ scene: scene.id });
    },
    async expectAfter(presses, expected) {
      expect(await until(presses, "", expected), `after ${presses}`).toMatchObject(expected);
    },
  };
}
