import { h } from "./dom.js";

const element = h("div", { class: "reader-status", role: "status", lang: "en" });
let timer: number | undefined;

/** A live region is only read if it was there before its text. */
export function addStatus(): void {
  document.body.append(element);
}

/** Shows a message for a few seconds, and tells screen readers. */
export function say(text: string): void {
  element.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => element.replaceChildren(), 3000);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
