import { on } from "../../input/on.js";
import type { KeyContext } from "../context/types.js";
import { together } from "./dom.js";

type Subscribe = (listener: () => void) => () => void;

/** Calls `draw` once after any number of changes in one go, until the function that it returns is called. */
export function batched(sources: readonly Subscribe[], draw: () => void): () => void {
  let isDue = false;
  function schedule(): void {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      if (!isDue) return;
      isDue = false;
      draw();
    });
  }
  return together(...sources.map((subscribe) => subscribe(schedule)), () => {
    isDue = false;
  });
}

/** Draws now, and after each change to the notation, the bindings or the commands. */
export function follow(context: KeyContext, draw: () => void): () => void {
  let { revision } = context.getSnapshot();
  draw();
  return batched([context.subscribe], () => {
    if (revision === context.getSnapshot().revision) return;
    revision = context.getSnapshot().revision;
    draw();
  });
}

/** Long enough that typing does not ask every condition at every key. */
const REST = 60;

/** `follow`, and also soon after the user has done anything, since that may be what a condition asks about. */
export function followConditions(context: KeyContext, draw: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function later(): void {
    clearTimeout(timer);
    timer = setTimeout(draw, REST);
  }
  return together(
    follow(context, draw),
    context.loop?.on("postCommand", later),
    ...(["keyup", "click", "input"] as const).map((type) => on(document, type, later, { capture: true })),
    () => clearTimeout(timer),
  );
}
