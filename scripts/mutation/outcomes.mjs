/** What one scenario sees of one mutant. A letter each, since the cache and the workers deal in thousands. */
export const PASSED = ".";
export const WRONG_ANSWER = "w";
export const CRASH = "c";
/** It ran out of steps, time or memory. */
export const ENDLESS = "e";
/** The engine does not load with it, whatever the scenario. */
export const UNLOADABLE = "u";
