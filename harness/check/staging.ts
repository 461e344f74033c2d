import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import type { Scenario } from "../catalogue/scenarios";
import { ROOT } from "../package";

/**
 * Where Cucumber finds the chosen scenarios. It reads only UTF-8 and takes every path for a glob, so it gets a copy of
 * a user's own file.
 */
export class Staging {
  private readonly byPath = new Map<string, Map<number, Scenario>>();
  private readonly copies = new Map<string, string>();
  private folder: string | undefined;

  constructor(scenarios: readonly Scenario[]) {
    for (const scenario of scenarios) {
      const path = this.pathOf(scenario);
      this.byPath.set(path, (this.byPath.get(path) ?? new Map<number, Scenario>()).set(scenario.line, scenario));
    }
  }

  /** Cucumber's way to name scenarios: each file with its lines. */
  get paths(): string[] {
    return [...this.byPath].map(([path, lines]) => [path, ...lines.keys()].join(":"));
  }

  scenarioAt(uri: string, line: number): Scenario {
    return this.byPath.get(uri.replaceAll(sep, "/"))!.get(line)!;
  }

  clear(): void {
    if (this.folder !== undefined) rmSync(this.folder, { recursive: true, force: true });
  }

  private pathOf({ file, ownText }: Scenario): string {
    if (ownText === undefined) return file;
    if (!this.copies.has(file)) {
      this.folder ??= mkdtempSync(join(tmpdir(), "pentaspec-"));
      const copy = join(this.folder, `${this.copies.size}.feature`);
      writeFileSync(copy, ownText);
      this.copies.set(file, relative(ROOT, copy).replaceAll(sep, "/"));
    }
    return this.copies.get(file)!;
  }
}
