import type { Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import { readKeyboardEvent } from "../../input/keyboard.js";
import type { KeyContext } from "../shared/context-types.js";
import { button, fill, h, newId, setAttributes } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { ariaShortcut, keysOf } from "../shared/keys.js";
import { openModal } from "../shared/modal.js";
import { candidateList, type RowKeys } from "./list.js";
import { routeOf } from "./route.js";
import { STYLES } from "./styles.js";

export interface View {
  draw(snapshot: PromptSnapshot): void;
  close(): void;
}

function statusOf(
  { words }: KeyContext,
  { message, loading, completions }: PromptSnapshot,
): [string, string] {
  if (message) return [message.type, message.text];
  if (loading) return ["loading", words.loading];
  if (!completions) return ["", ""];
  return completions.total === 0 ? ["none", words.noMatches] : ["count", words.matches(completions.total)];
}

/** Opens the dialog of one prompt. */
export function openView(
  minibuffer: Minibuffer,
  context: KeyContext,
  first: PromptSnapshot,
  { isEmacs, rowKeys }: { readonly isEmacs: boolean; readonly rowKeys: RowKeys },
): View {
  const { loop } = minibuffer;
  const [id, labelId] = [newId(), newId()];
  const isQuestion = !!first.choices;
  const list = candidateList(minibuffer, context, labelId, rowKeys);
  const input = h("input", {
    id,
    type: first.hidden ? "password" : "text",
    autofocus: "",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: false,
    enterkeyhint: "go",
    placeholder: first.defaultValue,
  });
  const accept = button(
    { class: "kb-quiet", "aria-label": context.words.accept },
    minibuffer.submit,
    icon("enter"),
  );
  const status = h("div", { class: "kb-prompt-status", role: "status" });
  const answers = h("div", { class: "kb-actions" });
  const label = h("label", { id: labelId, for: isQuestion ? undefined : id }, first.prompt.trim());
  const { element, close } = openModal(
    {
      class: isQuestion ? "kb-prompt kb-question" : "kb-prompt",
      styles: [STYLES],
      attributes: { "aria-labelledby": labelId, ...(isQuestion && { role: "alertdialog", tabindex: -1 }) },
      dismiss: minibuffer.cancel,
    },
    h(
      "div",
      { class: "kb-prompt-line" },
      label,
      !isQuestion && h("div", { class: "kb-prompt-entry" }, input, accept),
    ),
    !isQuestion && list.element,
    status,
    isQuestion && answers,
  );
  // No answer starts with the focus, so that a stray Enter gives none.
  if (isQuestion) element.focus();
  /** What the field and the minibuffer last agreed on. */
  let known = { text: "", point: 0 };
  let drawnRevision: number | undefined;
  let isComposing = false;

  function send(): void {
    const next = { text: input.value, point: input.selectionEnd ?? input.value.length };
    if (isQuestion || (next.text === known.text && next.point === known.point)) return;
    known = next;
    minibuffer.setText(next.text, next.point);
  }

  function onKey(event: KeyboardEvent): void {
    const press = readKeyboardEvent(event, {
      platform: context.options.platform,
      optionAsMeta: isEmacs || undefined,
    });
    if (!press || event.defaultPrevented) return;
    const isOnButton = event.target instanceof HTMLButtonElement;
    if ((isQuestion || isOnButton) && event.key === "Tab") return;
    if (isOnButton && (event.key === "Enter" || event.key === " ")) return;
    // The browser keeps its own keys, though a question has an answer for every key.
    if (isQuestion && (event.metaKey || /^F\d/.test(event.key))) return;
    list.onKey();
    const route = routeOf(minibuffer, press, {
      isEmacs,
      hasSelection: input.selectionStart !== input.selectionEnd,
    });
    if (route !== "loop") return;
    event.preventDefault();
    send();
    loop.feed(press);
  }

  element.addEventListener("keydown", onKey, { capture: true });
  element.addEventListener("mousedown", (event) => {
    if (event.target !== input && !isQuestion) event.preventDefault();
  });
  input.addEventListener("input", send);
  input.addEventListener("compositionstart", () => {
    isComposing = true;
  });
  input.addEventListener("compositionend", () => {
    isComposing = false;
    send();
  });

  function drawAnswers({ choices = [] }: PromptSnapshot): void {
    const { revision } = context.getSnapshot();
    if (revision === drawnRevision) return;
    drawnRevision = revision;
    for (const [index, { key, label }] of choices.entries()) {
      const attributes = { class: "kb-button", "aria-keyshortcuts": ariaShortcut(context, [key]) };
      const answer =
        answers.children[index] ?? answers.appendChild(button(attributes, () => minibuffer.choose(index)));
      fill(answer, label, h("span", { "aria-hidden": true }, keysOf(context, [key])));
    }
  }

  function drawField(snapshot: PromptSnapshot): void {
    const { text, point, completions } = snapshot;
    const isNew = text !== known.text || point !== known.point;
    if (isNew && !isComposing && !loop.getSnapshot().busy) {
      known = { text, point };
      if (input.value !== text) input.value = text;
      input.setSelectionRange(point, point);
      if (point === text.length) input.scrollLeft = input.scrollWidth;
    }
    const selected = list.draw(snapshot);
    if (!completions && !input.role) return;
    setAttributes(input, {
      role: "combobox",
      "aria-autocomplete": "list",
      "aria-controls": list.element.id,
      "aria-expanded": !list.element.hidden,
      "aria-activedescendant": selected,
    });
  }

  return {
    close() {
      close();
      input.value = "";
    },
    draw(snapshot) {
      (isQuestion ? drawAnswers : drawField)(snapshot);
      const [type, text] = statusOf(context, snapshot);
      status.dataset.type = type;
      if (status.textContent !== text) status.textContent = text;
    },
  };
}
