export type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

function fill<E extends Element>(element: E, attributes: Attributes, children: readonly Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/** Strings become text nodes. Nothing on the page is ever parsed as HTML. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = el('button', { type: 'button', ...attributes }, ...children);
  element.addEventListener('click', onClick);
  return element;
}

/** Words in backticks become code. */
export function sentence(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? el('code', {}, part) : part));
}

export function badge(name: string): HTMLElement {
  return el('span', { class: `badge ${name.replace(' ', '-')}` }, name);
}

/** A fold whose body is built when it first opens. */
export function fold(
  attributes: Attributes,
  title: Child[],
  body: () => Child[],
): HTMLDetailsElement & { unfold(): void } {
  const details = el('details', attributes, el('summary', {}, ...title));
  const build = (): void => {
    if (details.open && details.childElementCount === 1)
      details.append(el('div', { class: 'body' }, ...body()));
  };
  details.addEventListener('toggle', build);
  build();
  return Object.assign(details, {
    unfold(): void {
      details.open = true;
      build();
    },
  });
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`This file is incomplete: "${id}" is missing.`);
  return element;
}
