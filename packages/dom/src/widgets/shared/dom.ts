export type Child = Node | string | false | undefined;
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** For a field whose text the browser must leave as it is typed. */
export const VERBATIM: Attributes = {
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: false,
};

const present = (children: readonly Child[]): (Node | string)[] =>
  children.filter((child): child is Node | string => !!child);

/** `undefined` takes an attribute off. Booleans are written out, as ARIA has them. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/** Makes an element. Strings are always text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...present(children));
  return element;
}

export const fill = (parent: Element, ...children: Child[]): void =>
  parent.replaceChildren(...present(children));

/** Like `fill`, but children that stay are not moved, so they keep the focus and stay open. */
export function arrange(parent: Element, children: readonly Element[]): void {
  for (const old of [...parent.children]) if (!children.includes(old)) old.remove();
  for (const [index, child] of children.entries()) {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  }
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", () => onClick());
  return element;
}

export const newId = (): string => `kb-${Math.random().toString(36).slice(2, 10)}`;

/** The focused element, inside shadow roots too. */
export function focused(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === "rtl";

/** One function that calls all of these, once. */
export function together(...stops: ((() => void) | undefined)[]): () => void {
  return () => {
    for (const stop of stops.splice(0)) stop?.();
  };
}
