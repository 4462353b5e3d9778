import { bindings } from "./bindings.js";
import { log, reportOn, type Scene } from "./report.js";
import { widgets } from "./widgets.js";

let scene: Scene | undefined;
let stops: (() => void)[] = [];

/** Posts a report. The answer is the scene to show. */
async function report(): Promise<void> {
  const response = await fetch("report", { method: "POST", body: JSON.stringify(reportOn(scene)) });
  const wanted: Scene | null = await response.json();
  if (!wanted || wanted.id === scene?.id) return;
  for (const stop of stops) stop();
  document.body.replaceChildren();
  log.length = 0;
  stops = { bindings, widgets }[wanted.name](wanted);
  scene = wanted;
}

// The first listener, so that no scope or widget hears of Pause.
addEventListener(
  "keydown",
  (event) => {
    if (event.code !== "Pause") return;
    event.stopImmediatePropagation();
    event.preventDefault();
    void report();
  },
  { capture: true },
);
addEventListener("click", report, { once: true });
addEventListener("error", ({ message }) => log.push(message));
addEventListener("unhandledrejection", ({ reason }) => log.push(String(reason)));
