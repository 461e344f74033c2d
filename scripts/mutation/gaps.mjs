// What is left to do in one suite, as text for the terminal.
import { equivalentsFile } from "../../dist/harness/coverage/mutation.js";
import { percent } from "../../dist/harness/coverage/summary.js";

const section = (title, lines) =>
  lines.length === 0 ? "" : `${title}\n${lines.map((line) => `  ${line}\n`).join("")}\n`;

export const faultText = ({ original, replacement }) => `${original}  →  ${replacement || "(nothing)"}`;

function survivorText(survivor) {
  const { location, id, cites, uncovered } = survivor;
  return `${location}  ${id}  ${cites.join(" ")}${uncovered ? "  (no scenario runs it)" : ""}\n      ${faultText(survivor)}`;
}

export const survivorsText = (title, survivors) => section(title, survivors.map(survivorText));

/** `equivalents` maps ids to reasons. `isWhole` tells that the summary holds every survivor. */
export function gapsText({ suite, entries, survivors, ruleBearing, wholeEngine }, equivalents, isWhole) {
  const open = survivors.filter(({ id }) => !equivalents.has(id));
  const gaps = entries.filter(({ gap }) => gap !== undefined);
  const outdated = [...equivalents.keys()].filter((id) => isWhole && !survivors.some((each) => each.id === id));
  const caught = ruleBearing.mutants - survivors.length;
  return [
    survivorsText("Surviving mutants", open),
    section(
      "Rules and errata without a proof",
      gaps.map(({ id, gap }) => `${id}: ${gap}`),
    ),
    section(`Listed in ${equivalentsFile(suite)}, but not among the survivors`, outdated),
    `${suite}: ${entries.length - gaps.length} of ${entries.length} rules and errata have a proof. `,
    `${caught} of ${ruleBearing.mutants} mutants in rule-bearing code are caught (${percent(caught, ruleBearing.mutants)}); `,
    `${survivors.length - open.length} of the ${survivors.length} survivors are listed as equivalent. `,
    `With uncited code and messages, ${wholeEngine.caught} of ${wholeEngine.mutants} are caught.\n`,
  ].join("");
}
