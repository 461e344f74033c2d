import { VERSION } from "../package";
import { methodSchemas } from "../schemas";
import { loadMethods, SUITE_NAMES } from "../suites";
import { type Handler, implement } from "./implement";
import type { Implementation } from "./implementation";

export const REFERENCE_NAME = "pentaspec-reference";

/** The reference engines as an `Implementation`. An engine is loaded when the first request for it comes. */
export function reference(): Implementation {
  const methods: Record<string, Handler> = {};
  for (const suite of SUITE_NAMES) {
    let engine: Record<string, Handler> | undefined;
    for (const method of Object.keys(methodSchemas(suite))) {
      methods[method] = async (params) => (engine ??= await loadMethods(suite))[method]!(params);
    }
  }
  return implement({ name: REFERENCE_NAME, version: VERSION, methods });
}
