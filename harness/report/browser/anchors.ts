import { all, data, entries, one } from "./dom";
import { clearFilters } from "./filters";
import { unfold } from "./scenario";

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** Opens the entry or the scenario that the address names. A scenario is shown under its first rule. */
function reveal(): void {
  const id = decoded(location.hash.slice(1));
  const scenario = data.scenarios.find((each) => each.id === id);
  const entry = entries.get(id) ?? entries.get(scenario?.rules.find((rule) => entries.has(rule)) ?? "");
  if (entry === undefined) return;
  if (entry.hidden) clearFilters();
  unfold(entry);
  const line = all(".scenario", entry).find(({ dataset }) => dataset.id === id) as HTMLDetailsElement | undefined;
  if (line !== undefined) unfold(line);
  (line ?? entry).scrollIntoView();
  one("summary", line ?? entry).focus({ preventScroll: true });
}

export function enableAnchors(): void {
  addEventListener("hashchange", reveal);
  // A link to where the address already points changes nothing, so no event tells of it.
  document.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLAnchorElement && target.hash === location.hash) setTimeout(reveal);
  });
  // The browser goes to the fragment itself while it loads, and takes the focus away.
  addEventListener("load", () => requestAnimationFrame(reveal));
}
