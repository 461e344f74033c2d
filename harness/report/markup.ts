/** HTML, XML or SVG that is safe to send as it stands. Only the `markup` tag and the page's own assets make one. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** Controls, halves of surrogate pairs, what XML forbids, and marks that would hide or reorder the text around them. */
const UNSEEN = /[^\P{Cc}\n\t]|[\p{Cs}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
const NOT_PLAIN = /[^\n -~]/;

/** Someone else's text with every character that cannot be seen spelt out, as `\x1b` or `\ud800`. */
export function visible(text: string): string {
  if (!NOT_PLAIN.test(text)) return text;
  return text.replace(UNSEEN, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
  });
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const NEEDS_CARE = /[^ !#-%'-;=?-~]/;

function escaped(text: string): string {
  return NEEDS_CARE.test(text) ? visible(text).replace(/[&<>"]/g, (special) => ENTITIES[special]!) : text;
}

function render(content: Content): string {
  if (typeof content === "string") return escaped(content);
  if (typeof content === "number") return String(content);
  if (content instanceof Markup) return content.source;
  return content === false || content === undefined ? "" : content.map(render).join("");
}

/** A template in which every string that is put in stays text. Attributes take double quotes. */
export function markup(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  let source = literals[0]!;
  for (let index = 0; index < contents.length; index++) source += render(contents[index]) + literals[index + 1]!;
  return new Markup(source);
}

/** A catalogue's text, in which backquotes mark code. */
export function prose(text: string): Markup {
  return new Markup(escaped(text).replace(/`([^`]+)`/g, "<code>$1</code>"));
}
