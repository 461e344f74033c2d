import { type Content, type Markup, markup } from "../markup";
import { type Status, STATUSES } from "../status";
import { figure } from "../wording";

/** A status's sign, beside words that name it. */
export function sign(status: Status): Markup {
  return markup`<span class="sign ${status}" aria-hidden="true">${STATUSES[status].sign}</span>`;
}

/** A status's sign that stands alone, and so carries its own name. */
export function namedSign(status: Status, whose = ""): Markup {
  const { sign, label } = STATUSES[status];
  return markup`<span class="sign ${status}" role="img" aria-label="${whose}${label}" title="${whose}${label}">${sign}</span>`;
}

export function verdict(status: Status, headline: string, basis: string): Markup {
  return markup`<div class="verdict">${sign(status)}<h1>${headline}</h1><p>${basis}</p></div>`;
}

/** Something that the reader must know before trusting the figures. */
export function notice(lead: string, rest: Content): Markup {
  return markup`<div class="notice" role="note"><strong>${lead}</strong> ${rest}</div>`;
}

export interface Bar {
  readonly label: Content;
  readonly counts: readonly (readonly [Status, number])[];
  /** The figure at its end. */
  readonly total: string;
  readonly note?: string;
}

/** The words below a bar say all that it shows. */
export function bar({ label, counts, total, note }: Bar): Markup {
  const segments = counts.map(([status, count]) => markup`<i class="${status}" style="flex-grow:${count}"></i>`);
  const words = counts.map(
    ([status, count]) => markup`<li>${sign(status)}<b>${figure(count)}</b> ${STATUSES[status].label}</li>`,
  );
  return markup`<div class="bar"><div class="label">${label}</div><div class="track" aria-hidden="true">${segments}</div>
<div class="total">${total}</div><ul>${words}${note !== undefined && markup`<li class="note">${note}</li>`}</ul></div>\n`;
}
