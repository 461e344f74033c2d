// Writes dist/reference/SUITE/code-map.json, whose shape and purpose are in harness/coverage/code-map.ts.
import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { engineFiles } from "../../dist/harness/catalogue/citations.js";
import { filesIn, root } from "../files.mjs";

const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

export async function writeCodeMaps() {
  for (const suite of readdirSync(join(root, "reference")).filter((name) => name !== "common")) {
    const target = join(root, "dist", "reference", suite, "code-map.json");
    const inputs = [join(root, "reference", suite), ...filesIn(`reference/${suite}`, "scripts/code-map")];
    if (!existsSync(join(target, "..")) || inputs.every((path) => changedAt(path) < changedAt(target))) continue;

    const { mapTypeScript } = await import("./typescript.mjs");
    const { mapEmbedded } = await import("./embedded.mjs");
    const files = engineFiles(suite).filter((file) => !file.endsWith(".json"));
    const isTypeScript = (file) => file.endsWith(".ts");
    const parts = [
      ...mapTypeScript(suite, files.filter(isTypeScript)),
      ...files.filter((file) => !isTypeScript(file)).map((file) => mapEmbedded(suite, file)),
    ];
    const lists = ["citations", "units", "steps", "messages"];
    const map = Object.fromEntries(lists.map((list) => [list, parts.flatMap((part) => part[list] ?? [])]));
    writeFileSync(target, JSON.stringify(map));
  }
}
