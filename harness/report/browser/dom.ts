import type { PageData } from "../page/data";
import type { Status } from "../status";

export const data = JSON.parse(one('script[type="application/json"]').textContent) as PageData;

export function one(selector: string, within: ParentNode = document): HTMLElement {
  return within.querySelector<HTMLElement>(selector)!;
}

export function all(selector: string, within: ParentNode = document): HTMLElement[] {
  return [...within.querySelectorAll<HTMLElement>(selector)];
}

export type Child = Node | string | false | undefined;

/** The only way in which the script adds to the page, so a string is always text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className: string, ...children: Child[]) {
  const element = document.createElement(tag);
  if (className !== "") element.className = className;
  for (const child of children) if (child !== false && child !== undefined) element.append(child);
  return element;
}

export function link(id: string, text = id): HTMLElement {
  return Object.assign(make("a", "id", text), { href: `#${id}` });
}

export function sign(status: Status, whose = ""): HTMLElement {
  const { sign, label } = data.statuses[status];
  const name = whose + label;
  return Object.assign(make("span", `sign ${status}`, sign), { role: "img", ariaLabel: name, title: name });
}

/** The lines of the catalogue's entries, by id. */
export const entries = new Map(all(".entry").map((entry) => [entry.id, entry as HTMLDetailsElement]));

/** What an entry states, to show elsewhere. */
export function statement(id: string): Node[] {
  const entry = entries.get(id);
  return entry === undefined ? [] : [...one(".says", entry).cloneNode(true).childNodes];
}
