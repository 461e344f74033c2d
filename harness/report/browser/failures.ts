import type { ScenarioData } from "../page/data";
import { all, data, make, one } from "./dom";
import { hasFailed, scenarioLine, unfold } from "./scenario";

const FIRST_PAGE = 10;
const LATER_PAGES = 100;

function groupOf({ level, runs }: ScenarioData): string {
  return runs[0]!.status === "known" ? "known" : level;
}

/** Adds some lines to a list, and a button for the rest. Returns the first of them. */
function addPage(list: HTMLElement, failures: readonly ScenarioData[], size: number): HTMLDetailsElement {
  const lines = failures.slice(0, size).map(scenarioLine);
  list.append(...lines);
  const rest = failures.slice(size);
  if (rest.length > 0) {
    const label = rest.length > LATER_PAGES ? `${LATER_PAGES} more of ${rest.length}` : `${rest.length} more`;
    const button = make("button", "more", `Show ${label}`);
    button.addEventListener("click", () => {
      button.remove();
      one("summary", addPage(list, rest, LATER_PAGES)).focus();
    });
    list.append(button);
  }
  return lines[0]!;
}

/** Lists the wanted scenarios that did not pass, on a page that has a place for them. The first is open. */
export function listFailures(isWanted: (scenario: ScenarioData) => boolean): void {
  const groups = all(".group");
  if (groups.length === 0) return;
  const failures = data.scenarios.filter((scenario) => hasFailed(scenario) && isWanted(scenario));
  const firsts = groups.flatMap((group) => {
    const own = failures.filter((scenario) => groupOf(scenario) === group.dataset.group);
    const list = one(":scope > div", group);
    list.replaceChildren();
    one("h3 b", group).textContent = String(own.length);
    group.hidden = own.length === 0;
    return own.length === 0 ? [] : [addPage(list, own, FIRST_PAGE)];
  });
  if (firsts[0] !== undefined) unfold(firsts[0]);
}
