// Start-up: each job is short, so it is run many times over in one shell and the time is divided.
const idle = { label: "`node -e 0`", command: process.execPath, args: ["-e", "0"], answer: /^$/, repeat: 20 };

/** Each: the file, its one line, the command with FILE for its path, and the answer. */
const oneLiners = [
  ["one.foli", "(2 3 +)", "foli run FILE", /^5$/m],
  ["one.gamma", "mod(!X, 5)", "gamma run FILE", /5/],
  ["one.fl", "module m; PORT(f); f(_n) = ADD(_n 3); end;", "flac run FILE --eval f(2)", /^5$/m],
  ["one.fs", ": five 2 3 + ;", "forth run FILE five", /\b5\b/],
  ["one.ref", "$ENTRY Go { = <Prout <Add 2 3>>; }", "refal run FILE", /^5 $/m],
];

const row = (name, ours) => ({
  name,
  target: { timesPeer: 3 },
  prepare: (tools) => ({ ours: { ...ours(tools), repeat: idle.repeat }, peer: idle }),
});

export const workloads = [
  row("`--help`", () => ({ args: ["--help"], answer: /^Usage/ })),
  ...oneLiners.map(([file, line, command, answer]) =>
    row(`a one-line \`${command.split(" FILE")[0]}\``, ({ write }) => ({
      args: command.split(" ").map((word) => (word === "FILE" ? write(file, line) : word)),
      answer,
    })),
  ),
];
