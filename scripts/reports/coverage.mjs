import { gapsIn, headline, percent, rungRows } from "../../dist/harness/coverage/summary.js";
import { code, link, page, prose, table } from "./markdown.mjs";

const faultText = ({ location, original, replacement }) => `${link(location)} ${code(original)} → ${code(replacement)}`;

const section = (title, heading, rows) => rows.length > 0 && [`### ${title}`, table([heading, ...rows])];

function scoreText({ stale, mutants, caught, equivalent, wholeEngine }, { ruleBearing }) {
  return [
    stale && "**Stale:** the engine or the scenarios have changed since the mutants were counted.",
    `The scenarios catch ${caught} of the ${mutants} mutants in rule-bearing code (${percent(caught, mutants)}):`,
    `${ruleBearing.wrongAnswer} by a wrong answer, ${ruleBearing.crash} by a crash, and ${ruleBearing.endless} by a run that meets a limit.`,
    `Of the ${mutants - caught} survivors, ${equivalent} are argued to be equivalent.`,
    `With uncited code and the wording of messages, they catch ${wholeEngine.caught} of ${wholeEngine.mutants} (${percent(wholeEngine.caught, wholeEngine.mutants)}).`,
  ]
    .filter(Boolean)
    .join(" ");
}

function survivorBlocks({ survivors }, equivalents) {
  const open = survivors.filter(({ id }) => !equivalents.has(id));
  const reasons = [...new Set(equivalents.values())].flatMap((reason) => {
    const argued = survivors.filter(({ id }) => equivalents.get(id) === reason);
    return argued.length === 0 ? [] : [prose(reason), argued.map((each) => `- ${faultText(each)}`).join("\n")];
  });
  const rows = open.map((survivor) => [faultText(survivor), survivor.cites.join(", ")]);
  return [
    section("Survivors that may change an answer", ["mutant", "cites"], rows),
    reasons.length > 0 && ["### Survivors argued to be equivalent", reasons],
  ];
}

function suiteBlocks({ suite, name, mutation: score, unrun, uncited }, coverage, { mutation, equivalents }) {
  const entries = [...coverage.rules, ...coverage.errata].filter((entry) => entry.suite === suite);
  const gaps = gapsIn(entries).map(({ id, status, gap }) => [id, status, prose(gap)]);
  const proofs = entries.flatMap(({ id, proof }) =>
    proof === undefined ? [] : [[id, faultText(proof), proof.scenario + (proof.by === "crash" ? " (a crash)" : "")]],
  );
  const places = (list) => list.map(({ location, text }) => [link(location), code(text)]);
  return [
    `## ${prose(name)}`,
    score && scoreText(score, mutation),
    section("Not proven", ["id", "rung", "why"], gaps),
    score && survivorBlocks(mutation, equivalents),
    section("Proofs", ["id", "seeded fault", "caught by"], proofs),
    section("Code that no scenario runs", ["where", "code"], places(unrun)),
    section("Code that cites nothing", ["where", "name"], places(uncited)),
  ];
}

/** `runs` holds each suite's mutation summary and equivalents. */
export function coverageMarkdown(coverage, runs) {
  return page(
    "# Coverage of the papers",
    `${headline(coverage)} [docs/coverage.md](../docs/coverage.md) explains the rungs and the score. \`npm run reports\` makes this page.`,
    table(rungRows(coverage)),
    coverage.suites.map((each) => suiteBlocks(each, coverage, runs.get(each.suite))),
  );
}
