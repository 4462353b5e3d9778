import { type Keys, parseKeys, tryParseKeys } from "@keybook/core";
import type { Keymaps } from "@keybook/keymap";
import { readKeyboardEvent } from "../../input/keyboard.js";
import type { KeyContext } from "../context/types.js";
import { button, fill, h, newId, together } from "../shared/dom.js";
import { follow } from "../shared/follow.js";
import { keysOf, textOf } from "../shared/keys.js";
import { openTitled } from "../shared/modal.js";
import { keyToSave, spellingsOf } from "./spellings.js";
import type { Warning } from "./warnings.js";

export interface RecorderOptions {
  readonly title: string;
  /** The maps that the new key must live with. */
  readonly maps: Keymaps;
  /** `spellings` has, for each key that was pressed, all that the press could be bound as. */
  check(keys: Keys, spellings: readonly Keys[]): Warning[];
  /** If it throws, that is shown and the dialog stays. */
  save(keys: Keys): void;
  onClose(): void;
}

const STYLES = `
.kb-recorder { --_width: 28rem; }
.kb-recording { display: grid; place-items: center; min-height: 4.5rem; padding: .75rem; border: 1px dashed var(--_edge);
  border-radius: var(--_radius); background: var(--_surface); color: var(--_muted); font-size: 1.25em; cursor: text; }
.kb .kb-recording:focus { border: 1px solid var(--_accent); outline: 1px solid var(--_accent); outline-offset: 0; }
.kb.kb-recorder kbd.keys { white-space: normal; }
.kb-recorder :is(small, label) { display: grid; gap: .25rem; color: var(--_muted); font-size: .9em; }
.kb.kb-recorder label input { color: var(--_text); }
.kb-warnings { display: grid; gap: .25rem; max-height: 9rem; overflow-y: auto; overscroll-behavior: contain; }
.kb-warnings:empty { margin-top: -.75rem; }
.kb-warnings p { padding: .35rem .6rem; border-inline-start: 3px solid; background: var(--_surface); color: var(--_danger); }`;

/** One key more than this starts the sequence afresh. */
const LONGEST = 4;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Opens the dialog in which keys are pressed or written, and gives the function that closes it. */
export function openRecorder(context: KeyContext, options: RecorderOptions): () => void {
  const { words } = context;
  const helpId = newId();
  // An application's keys all come through a screen reader.
  const recording = h("div", {
    class: "kb-recording",
    role: "application",
    tabindex: 0,
    autofocus: "",
    "aria-label": words.pressKeys,
    "aria-describedby": helpId,
    "aria-live": "polite",
  });
  const written = h("input", {
    class: "kb-field",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  const warnings = h("div", { class: "kb-warnings", role: "status" });
  const accept = button({ class: "kb-button kb-primary" }, save);
  let keys: Keys = [];
  let spellings: Keys[] = [];
  let fault: string | undefined;

  function draw(): void {
    const found = keys.length > 0 ? options.check(keys, spellings) : [];
    fill(recording, keys.length > 0 ? keysOf(context, keys) : words.pressKeys);
    fill(warnings, fault && h("p", {}, fault), ...found.map(({ text }) => h("p", {}, text)));
    warnings.tabIndex = warnings.scrollHeight > warnings.clientHeight ? 0 : -1;
    accept.disabled = keys.length === 0;
    accept.textContent = found.some(({ type }) => type === "takes") ? words.replace : words.save;
  }

  function save(): void {
    if (keys.length === 0) return;
    try {
      options.save(keys);
      close();
    } catch (error) {
      fault = messageOf(error);
      draw();
    }
  }

  recording.addEventListener("keydown", (event) => {
    const { key, candidates = [] } = readKeyboardEvent(event, context.keyboard) ?? {};
    if (!key || key === "<escape>" || key === "<tab>" || key === "S-<tab>") return;
    event.preventDefault();
    if (event.repeat) return;
    if (key === "<return>" && keys.length > 0) return save();
    if (key === "<backspace>" && keys.length > 0) keys = keys.slice(0, -1);
    else {
      const before = keys.length < LONGEST ? keys : [];
      const own = spellingsOf(candidates);
      spellings[before.length] = own;
      keys = [...before, keyToSave(own, before, options.maps, context.options) ?? key];
    }
    [written.value, fault] = [textOf(context, keys), undefined];
    draw();
  });
  written.addEventListener("input", () => {
    const { notation } = context.options;
    spellings = [];
    // In these two, a capital is the label on the key and means no Shift.
    const own = notation === "pc" || notation === "mac" ? tryParseKeys(written.value, notation) : undefined;
    try {
      [keys, fault] = [own ?? parseKeys(written.value), undefined];
    } catch (error) {
      [keys, fault] = [[], messageOf(error)];
    }
    draw();
  });
  written.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    save();
  });

  const modal = openTitled(
    context,
    options.title,
    { class: "kb-recorder", styles: [STYLES], dismiss: () => close() },
    h(
      "div",
      { class: "kb-body" },
      recording,
      h("small", { id: helpId }, words.recordingHelp),
      warnings,
      h("label", {}, words.writeKeys, written),
    ),
    h(
      "div",
      { class: "kb-actions" },
      button({ class: "kb-button" }, () => close(), words.cancel),
      accept,
    ),
  );
  const close = together(follow(context, draw), modal.close, options.onClose);
  return close;
}
