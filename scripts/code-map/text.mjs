/** The stretch of a file from one offset up to another. */
export function spanOf(file, text, start, end) {
  return { file, line: text.slice(0, start).split("\n").length, start, end };
}

/** Code on one line of bounded length, to show in a list. */
export function brief(code, length = 100) {
  const line = code.replace(/\s+/g, " ").trim();
  return line.length > length ? `${line.slice(0, length - 1).toWellFormed()}…` : line;
}
