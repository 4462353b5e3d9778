import type { Minibuffer, PromptSnapshot } from "@keybook/minibuffer";
import type { KeyContext } from "../context/types.js";
import { button, fill, h, newId, setAttributes, VERBATIM } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { ariaShortcut, keysOf } from "../shared/keys.js";
import { LISTBOX_STYLES } from "../shared/listbox.js";
import { openModal } from "../shared/modal.js";
import { linkField } from "./field.js";
import { candidateList } from "./list.js";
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
  isEmacs: boolean,
): View {
  const [id, labelId] = [newId(), newId()];
  const isQuestion = !!first.choices;
  const list = candidateList(minibuffer, context, labelId);
  const input = h("input", {
    id,
    type: first.hidden ? "password" : "text",
    autofocus: "",
    ...VERBATIM,
    enterkeyhint: "go",
    placeholder: first.defaultValue,
  });
  const accept = button(
    { class: "kb-quiet", "aria-label": context.words.accept },
    minibuffer.submit,
    icon("enter"),
  );
  const closer = button(
    { class: "kb-quiet kb-touch", "aria-label": context.words.close },
    minibuffer.cancel,
    icon("close"),
  );
  const field = linkField(input, minibuffer, context, isEmacs);
  const status = h("div", { class: "kb-prompt-status", role: "status" });
  const answers = h("div", { class: "kb-actions" });
  const label = h("label", { id: labelId, for: isQuestion ? undefined : id }, first.prompt.trim());
  const { element, close } = openModal(
    context,
    {
      class: isQuestion ? "kb-prompt kb-question" : "kb-prompt",
      styles: [LISTBOX_STYLES, STYLES],
      attributes: { "aria-labelledby": labelId, ...(isQuestion && { role: "alertdialog", tabindex: -1 }) },
      dismiss: minibuffer.cancel,
      onKey,
    },
    h(
      "div",
      { class: "kb-prompt-line" },
      label,
      !isQuestion && h("div", { class: "kb-prompt-entry" }, input, accept, closer),
    ),
    !isQuestion && list.element,
    status,
    isQuestion && answers,
  );
  // No answer starts with the focus, so that a stray Enter gives none.
  if (isQuestion) element.focus();
  let drawnRevision: number | undefined;

  function onKey(event: KeyboardEvent): void {
    const isOnButton = event.target instanceof HTMLButtonElement;
    if ((isQuestion || isOnButton) && event.key === "Tab") return;
    if (isOnButton && (event.key === "Enter" || event.key === " ")) return;
    // The browser keeps its own keys, though a question has an answer for every key.
    if (isQuestion && (event.metaKey || /^F\d/.test(event.key))) return;
    list.onKey();
    field.onKey(event);
  }

  element.addEventListener("mousedown", (event) => {
    if (event.target !== input && !isQuestion) event.preventDefault();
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
    field.draw(snapshot);
    const selected = list.draw(snapshot);
    if (!snapshot.completions && !input.role) return;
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
