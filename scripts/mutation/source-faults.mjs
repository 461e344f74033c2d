// Faults in the sources that an engine holds in other languages. Each changes one token.
import { extname } from "node:path";

const nextNumber = [/(?<![^\s()[\],:])-?\d+(?![^\s()[\],:;])/g, (digits) => String(BigInt(digits) + 1n)];

/** By the file's extension: what to look for in a definition, and what to put in its place. */
const REWRITES = {
  ".foli": [
    nextNumber,
    // Any word is left out, but for the keywords and the name that is being defined.
    [/(?<=[\s()])(?<!DEF )(?!(?:DEF|IF|LOOP|END|NEW|OLD|\?)[\s()])[^\s()']+/g, () => ""],
  ],
};

/** `code` is the file's text without comments, and `definitions` are its spans. */
export function sourceFaults(file, code, definitions) {
  return definitions.flatMap(({ start, end }) =>
    (REWRITES[extname(file)] ?? [nextNumber]).flatMap(([pattern, rewrite]) =>
      [...code.slice(start, end).matchAll(pattern)].map((match) => ({
        start: start + match.index,
        end: start + match.index + match[0].length,
        replacement: rewrite(...match),
      })),
    ),
  );
}
