export interface Channel {
  write(text: string): void;
  /** The next line without its end. At the end of the input `isLast` is set, and the text is what remained. */
  readLine(): { readonly text: string; readonly isLast: boolean };
}

export interface OpenFile extends Partial<Channel> {
  close(): void;
}

/** The operating system refused. The message says why. */
export class SystemRefusal extends Error {}

/** What only the command line gives a program. */
export interface OperatingSystem {
  open(mode: "r" | "w" | "a", path: string): OpenFile;
  exists(path: string): boolean;
  remove(path: string): void;
  variable(name: string): string | undefined;
  readonly directory: string;
  readonly processId: number;
  readonly parentId: number;
}

/** The machine's whole view of the world. */
export interface Host {
  readonly console: Channel;
  /** File 0, which is read from the console but may be written apart from it. */
  readonly fileZero?: Channel;
  /** What `<Arg 0>`, `<Arg 1>` and so on give. */
  readonly args: readonly string[];
  readonly system?: OperatingSystem;
}

/** Reads a text line by line. */
export function linesOf(text: string): Channel["readLine"] {
  let offset = 0;
  return () => {
    const end = text.indexOf("\n", offset);
    const line = { text: text.slice(offset, end < 0 ? undefined : end), isLast: end < 0 };
    offset = end < 0 ? text.length : end + 1;
    return line;
  };
}
