/** Builds the page's elements. A string is always a text node, never markup. */

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: Child, onClick: () => void): HTMLButtonElement {
  const made = element("button", "link", label);
  made.addEventListener("click", onClick);
  return made;
}

export function row(...cells: Child[]): HTMLTableRowElement {
  return element("tr", "", ...cells.map((cell) => element("td", "", cell)));
}

export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
