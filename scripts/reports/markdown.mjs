const escaped = (text) => text.replace(/[\\*_<>[\]&#~$|`]/g, "\\$&");

/** Any text as a code span. */
export function code(text) {
  const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const pad = text.includes("`") ? " " : "";
  return text === "" ? "nothing" : fence + pad + text.replaceAll("\n", " ") + pad + fence;
}

/** A catalogue's text, in which backquotes mark code and nothing else is markup. */
export function prose(text) {
  return text.replace(/`[^`]+`|[^`]+|`/g, (part) => (/^`.+`$/s.test(part) ? code(part.slice(1, -1)) : escaped(part)));
}

export function table([heading, ...rows]) {
  const line = (cells) => `| ${cells.map((cell) => String(cell).replace(/\\?\|/g, "\\|")).join(" | ")} |`;
  return [heading, heading.map(() => "---"), ...rows].map(line).join("\n");
}

/** A link to `file:line`, from a page in reports/. */
export function link(location) {
  const [file, line] = location.split(":");
  return `[${escaped(file.split("/").slice(2).join("/"))}:${line}](../${file}#L${line})`;
}

export const page = (...blocks) => `${blocks.flat(Infinity).filter(Boolean).join("\n\n")}\n`;
