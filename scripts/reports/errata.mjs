import { catalogueOf, paperOf } from "../../dist/harness/catalogue/catalogue.js";
import { page, prose, table } from "./markdown.mjs";

const SOURCES = { paper: "in the paper", ocr: "in the scan", uncertain: "in either" };

function erratumBlocks({ id, citation, printed, problem, reading, source }, rules) {
  const touched = rules.filter(({ see }) => see?.includes(id)).map((rule) => rule.id);
  const points = [
    `- **Where:** ${prose(citation)} (an error ${SOURCES[source]})`,
    `- **Printed:** ${prose(printed)}`,
    `- **What breaks:** ${prose(problem)}`,
    `- **Reading adopted:** ${prose(reading)}`,
    ...(touched.length > 0 ? [`- **Rules:** ${touched.join(", ")}`] : []),
  ];
  return [`### ${id}`, points.join("\n")];
}

export function errataPage(suites) {
  const catalogues = suites.map(catalogueOf);
  const counts = catalogues.map(({ name, errata }) => [
    prose(name),
    ...Object.keys(SOURCES).map((source) => errata.filter((erratum) => erratum.source === source).length),
  ]);
  return page(
    "# Errata of the papers",
    "Each entry is a place where the text cannot be followed as it stands. The papers were read as OCR text, without the page images, so whether the paper or the scan is at fault is a judgement. `pentaspec check ID` runs an entry's scenarios. `npm run reports` makes this page from the catalogues.",
    table([["language", ...Object.values(SOURCES)], ...counts]),
    catalogues.map(({ suite, name, errata, rules }) => [
      `## ${prose(name)}`,
      `${prose(paperOf(suite))}.`,
      errata.map((erratum) => erratumBlocks(erratum, rules)),
    ]),
  );
}
