import { parseProgram } from "./parser";
import text from "./superstructure.foli.gen";

/**
 * The part of Foli that is written in Foli. The language has no comments, so the rules that each definition
 * implements are listed in superstructure.citations.json.
 */
export const SUPERSTRUCTURE = parseProgram({ name: "superstructure.foli", text });
