import { setFlagsFromString } from "node:v8";

/**
 * Suits V8 to thousands of short requests. By default it optimises every function that gets lukewarm and collects
 * young garbage on several threads, which here costs a third of the CPU time and saves none. A hot loop is still
 * optimised within milliseconds. Other versions than Node 20's name these flags differently, and are left alone.
 */
export function tuneForShortWork(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  setFlagsFromString("--interrupt-budget=1500000");
  setFlagsFromString("--no-parallel-scavenge");
}
