import { resolve } from "node:path";
import { Program } from "../../reference/refal/program";
import { CannotRun } from "../cannot-run";
import { readSource } from "../cli/files";
import type { ReadOptions } from "../cli/options";

/** A file that is named twice, as by two globs, is read once. */
export function loadProgram(files: readonly string[], { types, encoding }: ReadOptions & { types?: string }): Program {
  if (files.length === 0) throw new CannotRun("name the program's files before --");
  if (types === "-" && files.includes("-")) throw new CannotRun("standard input cannot be both program and types");
  const paths = files.map((file) => (file === "-" ? file : resolve(file)));
  const sources = files
    .filter((_, index) => paths.indexOf(paths[index]!) === index)
    .map((file) => readSource(file, encoding));
  return new Program(sources, types === undefined ? undefined : readSource(types, encoding));
}
