import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { Script } from "node:vm";

// Finding and compiling modules is half of a short command's own time, and Node 20 keeps no compiled code. So the build
// stores V8's bytecode for the engines, Ohm and commander, and they are loaded here. Nothing is written at run time.

export const CACHE = join(__dirname, "..", "..", "code-cache");

export function entryName(filename: string): string {
  return `${basename(dirname(filename))}-${basename(filename)}.bin`;
}

/** An entry is this and then the bytecode. V8 itself would accept the bytecode of any source of the same length. */
export function headerOf(source: string): Buffer {
  return Buffer.from(`${process.version} ${process.arch}\n${source}\0`);
}

export function scriptOf(source: string, filename: string, cachedData?: Buffer): Script {
  return new Script(`(function (exports, require, module, __filename, __dirname) { ${source}\n})`, {
    filename,
    cachedData,
  });
}

/** The file that a request names, without asking the disk where a relative one is enough. */
function resolve(folder: string, id: string): string {
  if (!id.startsWith(".")) return require.resolve(id);
  let path = folder;
  for (const part of id.split("/")) path = part === ".." ? dirname(path) : part === "." ? path : path + sep + part;
  return path.endsWith(".js") ? path : `${path}.js`;
}

/** Gives a module's script, or leaves the module to Node. */
type Find = (filename: string) => Script | undefined;

/** A `require` for the modules in a folder. It shares Node's table of modules, so none is loaded twice. */
export function requireIn(folder: string, find: Find): (id: string) => unknown {
  return (id) => {
    const filename = resolve(folder, id);
    if (filename in require.cache) return require.cache[filename]!.exports as unknown;
    const script = id.startsWith("node:") ? undefined : find(filename);
    if (script === undefined) return module.require(filename) as unknown;
    const own = (require.cache[filename] = new (module.constructor as new (id: string) => NodeJS.Module)(filename));
    const body = script.runInThisContext() as (...parameters: unknown[]) => void;
    body.call(own.exports, own.exports, requireIn(own.path, find), own, filename, own.path);
    own.loaded = true;
    return own.exports as unknown;
  };
}

export function findInCache(): Find {
  // Cached bytecode has no counters for coverage.
  const entries = new Set(process.env.NODE_V8_COVERAGE || !existsSync(CACHE) ? [] : readdirSync(CACHE));
  return (filename) => {
    const name = entryName(filename);
    if (!entries.has(name)) return undefined;
    const source = readFileSync(filename, "utf8");
    const [entry, header] = [readFileSync(CACHE + sep + name), headerOf(source)];
    const isCurrent = header.equals(entry.subarray(0, header.length));
    return isCurrent ? scriptOf(source, filename, entry.subarray(header.length)) : undefined;
  };
}
