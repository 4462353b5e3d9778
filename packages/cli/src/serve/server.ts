import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Diagnostic } from "@keybook/texinfo";
import { lookup } from "mrmime";
import { describeError, errorCode, hasErrors, reasonOf } from "../errors.js";
import type { AssembledSite } from "../site/assemble.js";
import { tally } from "../terminal/diagnostics.js";
import { printError } from "../terminal/print.js";
import { CLIENT_PATH, CLIENT_SCRIPT, EVENTS_PATH, placeholderPage, withClient } from "./client.js";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 4280;
const PORTS_TRIED = 20;
const DIAGNOSTICS_SHOWN = 100;

/** Any other name is some site's own, pointed at this computer so that its scripts can read the manual. */
const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i;

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  const charset = /^text\/|json$/.test(type) ? "; charset=utf-8" : "";
  response.writeHead(status, { "content-type": type + charset, "content-length": Buffer.byteLength(body) });
  response.end(body);
}

function pathOf(url: string): string | undefined {
  try {
    return decodeURIComponent(url.replace(/[?#].*/s, ""));
  } catch {
    return undefined;
  }
}

/** Serves the latest site on loopback. A request's path is only ever a key into the site, never a file name. */
export class PreviewServer {
  /** Whether files may be read for the site. It is asked at each request, since a file can become a link. */
  allows: (path: string) => boolean = () => true;
  private readonly server: Server = createServer((request, response) => this.answer(request, response));
  private readonly listeners = new Set<ServerResponse>();
  private site: AssembledSite | undefined;
  private builds = 0;
  private build = "";
  private event = "";

  /** Gives the address. Only when no port is asked for does a taken one lead to another. */
  async listen(port: number | undefined): Promise<string> {
    const fallbacks = [...Array.from({ length: PORTS_TRIED }, (_, step) => DEFAULT_PORT + step), 0];
    for (const candidate of port === undefined ? fallbacks : [port]) {
      const error = await new Promise((resolve) => {
        this.server.once("error", resolve).listen(candidate, LOOPBACK, () => resolve(undefined));
      });
      this.server.removeAllListeners("error");
      if (!error) break;
      this.server.removeAllListeners("listening");
      const isTaken = errorCode(error) === "EADDRINUSE";
      if (isTaken && port === undefined) continue;
      const reason = isTaken ? "it is in use; choose another with --port" : reasonOf(error);
      throw new Error(`Cannot listen on port ${candidate}: ${reason}`);
    }
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
  }

  /** Tells open pages of a build. When it made no site, the last one stays. */
  update(site: AssembledSite | undefined, diagnostics: readonly Diagnostic[]): void {
    this.site = site ?? this.site;
    this.build = `${Date.now()}-${++this.builds}`;
    const errorsFirst = diagnostics.toSorted((first, second) =>
      first.severity.localeCompare(second.severity),
    );
    const state = {
      build: this.build,
      failed: hasErrors(diagnostics),
      summary: tally(diagnostics),
      diagnostics: errorsFirst.slice(0, DIAGNOSTICS_SHOWN),
    };
    this.event = `retry: 500\ndata: ${JSON.stringify(state)}\n\n`;
    for (const listener of this.listeners) listener.write(this.event);
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader("cache-control", "no-store");
    response.setHeader("x-content-type-options", "nosniff");
    response.setHeader("cross-origin-resource-policy", "same-origin");
    const path = pathOf(request.url ?? "");
    if (!LOCAL_HOST.test(request.headers.host ?? "")) {
      send(response, 403, "text/plain", "This server answers only to localhost.\n");
    } else if (request.method !== "GET" && request.method !== "HEAD") {
      send(response.setHeader("allow", "GET, HEAD"), 405, "text/plain", "Only GET and HEAD are allowed.\n");
    } else if (!path?.startsWith("/")) send(response, 400, "text/plain", "This address is malformed.\n");
    else if (path === CLIENT_PATH) send(response, 200, "text/javascript", CLIENT_SCRIPT);
    else if (path === EVENTS_PATH) {
      response.writeHead(200, { "content-type": "text/event-stream" }).write(this.event);
      this.listeners.add(response.on("close", () => this.listeners.delete(response)));
    } else {
      try {
        this.answerFile(path.slice(1) + (path.endsWith("/") ? "index.html" : ""), response);
      } catch (error) {
        printError(`Cannot serve ${path}: ${describeError(error)}`);
        this.sendPage(response, 500, placeholderPage("This page cannot be made"));
      }
    }
  }

  private answerFile(path: string, response: ServerResponse): void {
    const entry = this.site?.entry(path);
    if (entry && ("contents" in entry || this.allows(entry.source))) {
      const body = "contents" in entry ? entry.contents : readFileSync(entry.source);
      const type = lookup(path) ?? "application/octet-stream";
      if (type === "text/html") this.sendPage(response, 200, body.toString());
      else send(response, 200, type, body);
    } else if (!this.site) this.sendPage(response, 503, placeholderPage("The manual cannot be built"));
    else if (this.site.entry(`${path}/index.html`)) {
      response.writeHead(302, { location: `/${path.split("/").map(encodeURIComponent).join("/")}/` }).end();
    } else this.sendPage(response, 404, placeholderPage("There is no such page"));
  }

  private sendPage(response: ServerResponse, status: number, html: string): void {
    send(response, status, "text/html", withClient(html, this.build));
  }
}
