// Text reaches the page only through `append`, so none is ever read as markup.

export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  // index.html has each one, of that kind.
  document.getElementById(id) as Found

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  made.className = className
  made.append(...children)
  return made
}

export function button(
  className: string,
  act: () => void,
  ...children: (Node | string)[]
): HTMLElement {
  const made = element('button', className, ...children)
  made.addEventListener('click', act)
  return made
}
