type Child = Node | string;
type Attributes = Record<string, string | number>;

/** Strings become text nodes, so nothing from the scanned project is ever parsed as markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill<Made extends Element>(element: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function find<Found extends HTMLElement = HTMLElement>(selector: string): Found {
  return document.querySelector(selector) as Found;
}

/** The address holds the chosen singleton, so that the back button works and a link can be shared. */
export function linkTo(id: string): string {
  return `#${encodeURIComponent(id)}`;
}

/** Makes a group of links one stop for the Tab key, with the arrow keys moving inside it. */
export function moveByArrows(group: HTMLElement, onMove?: (link: HTMLElement) => void): void {
  group.addEventListener('keydown', (event) => {
    const links = [...group.querySelectorAll<HTMLElement>('a')];
    const index = links.indexOf(event.target as HTMLElement);
    const wanted = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: links.length - 1 }[event.key];
    const next = wanted === undefined ? undefined : links[wanted];
    if (index < 0 || !next) return;
    event.preventDefault();
    next.focus();
    onMove?.(next);
  });
}

/** Marks the link to the chosen singleton, and makes it the group's stop for the Tab key. */
export function markChosen(group: HTMLElement, id: string): Element | undefined {
  const links = [...group.querySelectorAll('a')];
  const chosen = links.find((link) => link.getAttribute('href') === linkTo(id));
  for (const link of links) {
    link.setAttribute('aria-current', String(link === chosen));
    link.setAttribute('tabindex', link === (chosen ?? links[0]) ? '0' : '-1');
  }
  return chosen;
}
