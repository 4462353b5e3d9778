/** What the page is to show. It is built again whenever `id` changes. */
export interface Scene {
  readonly id: number;
  readonly name: "bindings" | "widgets";
  /** A word in the layout's own letters, for titles. */
  readonly word: string;
}

export interface Report {
  /** The `id` of the scene that is shown. */
  readonly scene: number | undefined;
  /** What has run in this scene, and any error. */
  readonly log: readonly string[];
  /** The id of the focused element, or else its name. */
  readonly focus: string;
  /** The text in the focused field. */
  readonly value: string | undefined;
  /** How many dialogs and pop-ups are open. */
  readonly layers: number;
  /** The keys that the label, the hints and the echo area show, and the titles that help lists. */
  readonly label: string;
  readonly hints: string;
  readonly echo: string;
  readonly titles: string;
}

export const log: string[] = [];

const textOf = (selector: string): string =>
  Array.from(document.querySelectorAll(selector), (element) => element.textContent).join(", ");

export function reportOn(scene: Scene | undefined): Report {
  const focused = document.activeElement as HTMLInputElement;
  const name = focused.ariaLabel ?? (focused.querySelector(".kb-name") ?? focused).textContent;
  const isOwn = focused.id && !focused.id.startsWith("kb-");
  return {
    scene: scene?.id,
    log,
    focus: isOwn ? focused.id : (name ?? "").trim(),
    value: focused.matches("input,textarea") ? focused.value : undefined,
    layers: document.querySelectorAll("dialog[open], :popover-open").length,
    label: textOf("#label .keys"),
    hints: textOf(".kb-hints .keys"),
    echo: textOf(".kb-echo .keys"),
    titles: textOf("dialog [data-command] .kb-name"),
  };
}
