import lecture from "./library/lecture.hs.gen";
import shared from "./library/shared.hs.gen";
import standard from "./library/standard.hs.gen";

/** Each dialect's Haskell module, lacking only the program's definitions. */
export const LECTURE_LIBRARY = `${lecture}\n${shared}`;
export const STANDARD_LIBRARY = `${standard}\n${shared}`;

/** FORTH-MODULE, FORTH-U2: the definitions go after the imports and before the library. */
export function moduleOf(definitions: string, library: string): string {
  const at = library.indexOf("-- The library.");
  return library.slice(0, at) + definitions + library.slice(at);
}
