import { spawn } from "node:child_process";
import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { KEYBOOK, peakOf } from "./run.js";

const PATIENCE_MILLISECONDS = 60_000;

/** A running `keybook serve`, and a client that does what an open page does. */
export interface Preview {
  /** Waits until the server tells of a build, then fetches a page with its scripts and styles. Gives the page. */
  reload(page: string): Promise<string>;
  peakBytes(): number | undefined;
  stop(): void;
}

async function request(url: URL): Promise<IncomingMessage> {
  const [response] = await once(get(url), "response");
  return response;
}

async function* matches(input: NodeJS.ReadableStream, pattern: RegExp): AsyncGenerator<string, undefined> {
  for await (const line of createInterface({ input })) yield* pattern.exec(line) ?? [];
}

export async function startPreview(manual: string): Promise<Preview> {
  const server = spawn(process.execPath, [KEYBOOK, "serve", manual, "--port", "0"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  process.once("exit", () => server.kill());
  const { value: address } = await matches(server.stdout, /http:\/\/127\.0\.0\.1:\d+\//).next();
  if (!address) throw new Error(`keybook serve ${manual} ended before it served`);
  const events = await request(new URL("/.keybook/events", address));
  const builds = matches(events, /^data:/);
  const download = async (path: string): Promise<string> => text(await request(new URL(path, address)));
  return {
    async reload(page) {
      const watchdog = setTimeout(() => server.kill(), PATIENCE_MILLISECONDS);
      const { done } = await builds.next().finally(() => clearTimeout(watchdog));
      if (done) throw new Error(`keybook serve did not rebuild ${page}`);
      const html = await download(page);
      const assets = html.matchAll(/<(?:script|link)\b[^>]*\b(?:src|href)="([^":]+\.(?:js|css))"/g);
      await Promise.all([...assets].map(([, path = ""]) => download(path)));
      return html;
    },
    peakBytes: () => peakOf(server.pid),
    stop() {
      events.destroy();
      server.kill();
    },
  };
}
