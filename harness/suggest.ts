import { closest, distance } from "fastest-levenshtein";

/** " Did you mean X?" for the known name nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const lower = known.map((name) => name.toLowerCase());
  const wanted = typed.toLowerCase().slice(0, 200);
  const nearest = lower.length === 0 ? "" : closest(wanted, lower);
  const isNear = nearest !== "" && distance(wanted, nearest) <= Math.max(2, wanted.length / 3);
  return isNear ? ` Did you mean ${known[lower.indexOf(nearest)]!}?` : "";
}
