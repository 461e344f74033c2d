// What the pages of `check` and `compare` share.
import type { Content } from "../markup";
import { type Case, FAILING, type Row } from "../matrix";
import { countsOf } from "../status";
import { figure } from "../wording";
import type { EntryView } from "./entry";
import { bar } from "./overview";

const FOUND_UNDER = [...FAILING, "unsupported" as const];

export function runBar(label: Content, cases: readonly Case[], run: number): Content {
  const statuses = cases.map((one) => one.statuses[run]!);
  const passed = statuses.filter((status) => status === "passed").length;
  return bar({ label, counts: countsOf(statuses), total: `${figure(passed)} of ${figure(cases.length)}` });
}

/** A rule shows its worst outcome, and the filters find it under each way in which a scenario of it did not pass. */
export function rowView({ id, suite, status, cases }: Row, score: Content): EntryView {
  const also = FOUND_UNDER.filter((other) => cases.some(({ statuses }) => statuses.includes(other)));
  return { id, suite, status, also, score: cases.length > 0 && score };
}
