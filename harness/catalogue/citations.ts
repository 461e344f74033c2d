import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { readPackaged, ROOT } from "../package";

/** The lines of an engine that cite an id, as `file:line`. */
export function citationsOf(suite: string, id: string): string[] {
  const mention = new RegExp(`${id.replaceAll(".", "\\.")}(?![-.]?[A-Z0-9])`);
  return readdirSync(join(ROOT, "reference", suite), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.\w+$/.test(name) && !name.endsWith(".gen.ts"))
    .sort()
    .map((name) => `reference/${suite}/${name.replaceAll(sep, "/")}`)
    .flatMap((file) =>
      readPackaged(file)
        .split("\n")
        .flatMap((text, index) => (mention.test(text) ? [`${file}:${index + 1}`] : [])),
    );
}
