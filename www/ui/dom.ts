// Small helpers for the DOM. They insert text only as text, never as HTML.

export function find<Kind extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Kind {
  const element = within.querySelector<Kind>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

export function findAll<Kind extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Kind[] {
  return [...within.querySelectorAll<Kind>(selector)];
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Returns a copy of the first element in the template with this selector. */
export function instantiate(template: string): HTMLElement {
  return find("*", find<HTMLTemplateElement>(template).content).cloneNode(true) as HTMLElement;
}

/**
 * Makes these elements the children of a region. Others move to `#unplaced`, and those that stay keep the
 * focus.
 */
export function place(region: Element, elements: Element[]): void {
  find("#unplaced").append(...[...region.children].filter((child) => !elements.includes(child)));
  for (const [index, element] of elements.entries())
    if (region.children[index] !== element) region.insertBefore(element, region.children[index] ?? null);
}

/** Leaves unchanged text alone, which spares a layout and keeps screen readers from repeating it. */
export function setText(element: Element, text: string): void {
  if (element.textContent === text) return;
  const { firstChild, lastChild } = element;
  // A new node would make the browser test every :has() rule above it against the whole page.
  if (text && firstChild instanceof Text && firstChild === lastChild) firstChild.data = text;
  else element.textContent = text;
}

export function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Sets a property only if it differs, since even an equal value can cost a restyle or a repaint. */
export function setProperty<Kind extends Element, Name extends keyof Kind>(
  element: Kind,
  name: Name,
  value: Kind[Name],
): void {
  if (element[name] !== value) element[name] = value;
}

export function setStyle({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

/**
 * Writes a field's value only if it differs from the last one written, so that a redraw does not undo typing.
 */
export function setFieldValue(field: HTMLInputElement, value: string): void {
  if (field.defaultValue !== value) restoreField(field, value);
}

export function restoreField(field: HTMLInputElement, value: string): void {
  field.defaultValue = value;
  field.value = value;
  field.setCustomValidity("");
}

export function show(element: Element, visible: boolean): void {
  element.toggleAttribute("hidden", !visible);
}

/** Shows the element with this text, or hides it if there is none. */
export function showText(element: Element, text: string | undefined): void {
  setText(element, text ?? "");
  show(element, Boolean(text));
}

/** Writes a sentence that has a bold part and a plain one. */
export function setVerdict(selector: string, headline: string, detail = ""): void {
  setText(find(`${selector} b`), headline);
  setText(find(`${selector} span`), detail);
}

export function onClick(selector: string, action: () => void): void {
  find(selector).addEventListener("click", action);
}

/** Wires up the close buttons. A form could do so without script, but not in an iframe that forbids forms. */
export function closeDialogsByButton(): void {
  for (const dialog of findAll<HTMLDialogElement>("dialog"))
    find(".close", dialog).addEventListener("click", () => dialog.close());
}

export const isDialogOpen = (): boolean => document.querySelector("dialog[open]") !== null;

export const prefersReducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;
