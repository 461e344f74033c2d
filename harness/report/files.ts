import { join } from "node:path";
import { writeText } from "../cli/files";
import type { Results } from "../formats/results.gen";

/** Writes every report of a check into a folder. */
export function writeReports(folder: string, results: Results): void {
  writeText(join(folder, "results.json"), `${JSON.stringify(results, null, 2)}\n`);
}
