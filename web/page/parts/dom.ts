// Elements are built from nodes and strings, so a user's text never becomes markup.

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(label: Child | Child[], onClick: () => void, look = ""): HTMLButtonElement {
  const made = element("button", { type: "button", class: look }, ...[label].flat());
  made.onclick = onClick;
  return made;
}

export function field(label: string, control: HTMLElement, look = ""): HTMLLabelElement {
  return element("label", { class: `field ${look}` }, element("span", {}, label), control);
}

export function row(...children: Child[]): HTMLDivElement {
  return element("div", { class: "row" }, ...children);
}

export function quiet(text: string): HTMLParagraphElement {
  return element("p", { class: "quiet" }, text);
}

export function textInput(attributes: Readonly<Record<string, string>> = {}): HTMLInputElement {
  return element("input", { type: "text", spellcheck: "false", autocapitalize: "off", ...attributes });
}

/** Enter in any of its inputs submits it. */
export function form(onSubmit: () => void, ...children: Child[]): HTMLFormElement {
  const made = element("form", {}, ...children);
  made.onsubmit = (event) => {
    event.preventDefault();
    onSubmit();
  };
  return made;
}

export function submit(label: string): HTMLButtonElement {
  return element("button", { type: "submit", class: "main" }, label);
}
