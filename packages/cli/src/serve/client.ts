/** Under this path the server answers for itself. No page's name starts with a dot. */
export const CLIENT_PATH = "/.keybook/client.js";
export const EVENTS_PATH = "/.keybook/events";

const STYLE = `
:host { all: initial }
details { position: fixed; z-index: 2147483647; inset: auto 1rem 1rem auto; box-sizing: border-box;
  max-width: min(60rem, 100vw - 2rem); max-height: 50vh; overflow: auto; border-radius: .5rem;
  border-left: .3rem solid var(--mark); background: #1f2128; color: #f2f2f5; color-scheme: dark;
  font: 14px/1.5 system-ui, sans-serif; box-shadow: 0 .5rem 2rem #0006 }
.error { --mark: #ff9088 } .warning { --mark: #f2c960 }
summary { position: sticky; top: 0; padding: .6rem 1rem; background: inherit; color: var(--mark);
  font-weight: 600; cursor: pointer }
ul { margin: 0; padding: 0 1rem .5rem; list-style: none }
li { padding: .5rem 0; border-top: 1px solid #ffffff22; overflow-wrap: anywhere }
code { display: block; color: var(--mark); font: 13px/1.5 ui-monospace, monospace }
@media print { details { display: none } }`;

/** Runs in each served page: it reloads after a build, and shows the build's diagnostics as text. */
export const CLIENT_SCRIPT: string = `{
const build = document.currentScript.dataset.build;
const host = document.createElement("keybook-diagnostics");
const root = host.attachShadow({ mode: "open" });
const make = (tag, className, ...children) => {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
};
const item = ({ file, line, column, severity, rule, message }) =>
  make("li", severity, make("code", "", file + ":" + line + ":" + column), message + " [" + rule + "]");
const show = ({ summary, failed, diagnostics }) => {
  if (host.isConnected || diagnostics.length === 0) return;
  const list = make("ul", "", ...diagnostics.map(item));
  const panel = make("details", failed ? "error" : "warning", make("summary", "", summary), list);
  panel.open = failed;
  host.setAttribute("role", failed ? "alert" : "status");
  root.append(make("style", "", ${JSON.stringify(STYLE)}), panel);
  document.documentElement.append(host);
};
// Browsers allow six connections to a server, so hidden tabs give theirs up.
let events;
const connect = () => {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("${EVENTS_PATH}");
  events.onmessage = ({ data }) => {
    const state = JSON.parse(data);
    if (state.build === build) show(state);
    else location.reload();
  };
};
document.addEventListener("visibilitychange", connect);
connect();
}
`;

/** A page with the client added, before `</body>` if it has one. */
export function withClient(html: string, build: string): string {
  const script = `<script src="${CLIENT_PATH}" data-build="${build}"></script>\n`;
  const end = html.lastIndexOf("</body>");
  return end < 0 ? html + script : html.slice(0, end) + script + html.slice(end);
}

/** Stands in for a page that the site lacks, and reloads as any other does. */
export function placeholderPage(title: string): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>
<body style="margin:3rem;font:1rem system-ui,sans-serif"><h1>${title}</h1><p><a href="/">Go to the start</a></p></body></html>`;
}
