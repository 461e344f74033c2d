// npm run bench [-- WORD...] [--runs N] [--refal FILE]
// Runs each workload beside its peer, checks the answers, and prints CPU time and peak memory as GNU time reports them.
// A WORD keeps the rows whose label holds it. Each bench/NAME.bench.mjs exports `workloads` and `scaling`:
//   workload: { name, target: { timesPeer } | { seconds }, prepare(tools) -> { ours: job, peer?: job } | { absent } }
//   scaling:  { name, size, prepare(tools, n) -> job }, run at n = size and at ten times that
//   job:      { args, answer: RegExp | (stdout) => boolean, command?, label?, input?, repeat? }
// The default command is pentaspec
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { filesIn, root } from "../scripts/files.mjs";

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, refal: { type: "string" } },
});

const scratch = mkdtempSync(join(tmpdir(), "pentaspec-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const pentaspec = [process.execPath, join(root, "dist/harness/cli/main.js")];
const tools = {
  options,
  scratch,
  pentaspec,
  bench: (name) => join(root, "bench", name),
  write(name, text) {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  },
};

// Extra certificates make every Node process start slower, which would flatter the ratios to `node -e 0`.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const isInstalled = (command) => spawnSync("sh", ["-c", 'command -v "$0"', command]).status === 0;

function runOnce({ command, args, input, answer, repeat = 1 }) {
  const line = [...(command === undefined ? pentaspec : [command]), ...args];
  const usage = join(scratch, "usage");
  const loop = repeat === 1 ? [] : ["sh", "-ec", Array(repeat).fill('"$@"').join(";"), "sh"];
  const run = spawnSync("/usr/bin/time", ["-f", "%U %S %M", "-o", usage, ...loop, ...line], {
    cwd: root,
    env,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  const isRight = answer instanceof RegExp ? answer.test(run.stdout) : answer(run.stdout);
  if (run.status !== 0 || !isRight) {
    console.error(`Wrong answer from: ${line.join(" ").slice(0, 300)}\n${(run.stdout + run.stderr).slice(-1000)}`);
    process.exit(1);
  }
  const [user, system, kilobytes] = readFileSync(usage, "utf8").trim().split(" ").map(Number);
  return { seconds: (user + system) / repeat, megabytes: kilobytes / 1024 };
}

/** The median run of each job, by CPU time. The jobs take turns, so that a change in load meets them all. */
function measure(...jobs) {
  const rounds = Array.from({ length: Number(options.runs) }, () => jobs.map(runOnce));
  return jobs.map(
    (_, job) => rounds.map((round) => round[job]).sort((a, b) => a.seconds - b.seconds)[rounds.length >> 1],
  );
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const shown = ({ seconds, megabytes }) => `${seconds.toFixed(seconds < 0.2 ? 3 : 2)} s, ${megabytes.toFixed(0)} MB`;
const times = (a, b) => `${(a / b).toFixed(1)}×`;

function workloadRow({ label, target, prepare }) {
  const { ours, peer, absent } = prepare(tools);
  const goal = target.timesPeer ? `${target.timesPeer}×` : `${target.seconds} s`;
  if (absent) return row(label, `absent: ${absent}`, "", "", goal);
  const hasPeer = peer !== undefined && (peer.command === undefined || isInstalled(peer.command));
  const [own, other] = hasPeer ? measure(ours, peer) : measure(ours);
  const limit = target.seconds ?? (other && other.seconds * target.timesPeer);
  const peerCell = peer === undefined ? "" : `${peer.label ?? peer.command}: ${other ? shown(other) : "absent"}`;
  const verdict = limit === undefined ? "" : own.seconds <= limit ? ", met" : ", **missed**";
  return row(label, shown(own), peerCell, other ? times(own.seconds, other.seconds) : "", goal + verdict);
}

function scalingRow({ label, size, prepare }) {
  const [small] = measure(prepare(tools, size));
  const [large] = measure(prepare(tools, size * 10));
  const growth = [times(large.seconds, small.seconds), times(large.megabytes, small.megabytes)];
  row(label, size.toLocaleString("en-US"), shown(small), shown(large), ...growth);
}

if (!isInstalled("/usr/bin/time")) {
  console.error("The benchmark needs GNU time (the Debian package `time`).");
  process.exit(2);
}
const files = filesIn("bench").filter((path) => path.endsWith(".bench.mjs"));
const modules = await Promise.all(files.map(async (path) => [basename(path, ".bench.mjs"), await import(path)]));
const chosen = (list) =>
  modules
    .flatMap(([name, module]) => (module[list] ?? []).map((item) => ({ ...item, label: `${name}: ${item.name}` })))
    .filter(({ label }) => words.length === 0 || words.some((word) => label.includes(word)));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; CPU time, median of ${options.runs}\n`);
row("workload", "Pentaspec", "peer", "ratio", "target");
row("---", "---", "---", "---", "---");
chosen("workloads").forEach(workloadRow);
console.log();
row("scaling", "n", "at n", "at 10 n", "time", "memory");
row("---", "---", "---", "---", "---", "---");
chosen("scaling").forEach(scalingRow);
