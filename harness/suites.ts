import type { Command } from "commander";
import type { Comparisons } from "./check/comparison";
import type { Generator } from "./fuzz/generator";
import type { Handler } from "./protocol/implement";

/** The one list of suites. Everything else about a suite is found in the folders of its name. */
export const SUITES: Readonly<Record<string, string>> = {
  foli: "run and print Foli programs",
  gamma: "run Γ-procedures, and derive them from formulas",
  flac: "run and compile FLAC programs",
  forth: "translate Forth to Haskell, or run it",
  refal: "verify and run Refal-5 programs",
};

export const SUITE_NAMES = Object.keys(SUITES);

/** The suite that a method (`foli.run`) or a catalogue id (`FOLI-CAR`) belongs to. */
export function suiteOf(name: string): string | undefined {
  const prefix = name.split(/[.-]/, 1)[0]!.toLowerCase();
  return SUITE_NAMES.includes(prefix) ? prefix : undefined;
}

export async function loadMethods(suite: string): Promise<Record<string, Handler>> {
  return ((await import(`../reference/${suite}/methods`)) as { methods: Record<string, Handler> }).methods;
}

export async function loadCommands(suite: string): Promise<(command: Command) => void> {
  return ((await import(`./${suite}/commands`)) as { addCommands: (command: Command) => void }).addCommands;
}

export async function loadComparisons(suite: string): Promise<Comparisons> {
  return ((await import(`./${suite}/comparisons`)) as { comparisons: Comparisons }).comparisons;
}

export async function loadGenerators(suite: string): Promise<readonly Generator[]> {
  return ((await import(`./${suite}/generators`)) as { generators: readonly Generator[] }).generators;
}
