#!/usr/bin/env python3
"""An adapter for the verifier that goes with Ivanov's paper: https://github.com/runnerpeople/Refal5.

    npx pentaspec check refal --impl 'python3 refal_verifier.py PATH-OF-A-CHECKOUT'

It runs the verifier once for each refal.infer request, and writes nothing into the checkout. Only a diagnostic of the
verifier's own is a rejection. A traceback, or an ending that is not understood, is answered as an internal error,
which the suite counts as a crash. A hang is left to the suite's --timeout, which ends the verifier too.

The verifier's lexer loses the character after a one-letter name, which hides most of what it does. With --pad before
the path, the adapter puts a space after each such name.
"""
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

Json = dict[str, Any]

MISFIT = re.compile(r"Function (\S+), sentence (\d+), there isn't solution")
SYNTAX = re.compile(r"^(Error\. )?Expected |unrecognized token", re.MULTILINE)
STATIC = re.compile(r"^Error\. (Unknown function|Function|Variable) ", re.MULTILINE)
# A name, and two formats on either side of the first "=" that is not in quotes.
FORMATS = re.compile(r"""(\S+) ((?:'[^']*'|"(?:\\.|[^"\\])*"|[^=])*)=(.*)""")
# Comments, quotations, names and variables are each one piece, so nothing in them is mistaken for a mark.
PIECE = re.compile(r"""/\*.*?\*/|(?<!<)\*[^\n]*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|<?[\w.$-]+|\S""", re.DOTALL)


def padded(text: str) -> str:
    return PIECE.sub(lambda piece: piece[0] + " " if re.fullmatch(r"<?[A-Za-z]", piece[0]) else piece[0], text)


def callers(program: str, callee: str, sentence: int) -> set[str]:
    """The functions that call `callee` in their sentence of that number."""
    found = set()
    name, depth, number = "", 0, 1
    for piece in PIECE.findall(program):
        depth += {"{": 1, "}": -1}.get(piece, 0)
        if depth == 0 and piece[0].isalpha():
            name, number = piece, 1
        elif depth == 1 and piece == ";":
            number += 1
        elif piece == f"<{callee}" and number == sentence:
            found.add(name)
    return found


def run_verifier(checkout: Path, params: Json) -> subprocess.CompletedProcess[str]:
    """The verifier takes a path without its suffix, and looks for built-in.type in the current folder."""
    environment = {**os.environ, "PYTHONPATH": str(checkout), "PYTHONDONTWRITEBYTECODE": "1", "PYTHONUTF8": "1"}
    with tempfile.TemporaryDirectory(prefix="refal-verifier-") as name:
        folder = Path(name)
        shutil.copyfile(checkout / "src" / "built-in.type", folder / "built-in.type")
        for field, suffix in [("program", ".ref"), ("types", ".type")]:
            # Its lexer needs a character after the last lexeme, and an editor would save one.
            if field in params:
                (folder / f"request{suffix}").write_bytes(f"{params[field]}\n".encode())
        command = [sys.executable, "-m", "src.main", str(folder / "request")]
        return subprocess.run(
            command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True,
            encoding="utf-8", errors="replace", check=False,
        )


def crash(reason: str) -> Json:
    return {"error": {"code": -32603, "message": f"the verifier {reason}"}}


def interpret(program: str, run: subprocess.CompletedProcess[str]) -> Json:
    """The reply that says what the verifier did."""
    lines = run.stderr.strip().splitlines() or [""]
    if "Traceback (most recent call last)" in run.stderr:
        return crash(f"raised {lines[-1]}")
    misfit = MISFIT.search(run.stderr)
    if run.returncode == 1 and misfit:
        # It stops at the first misfit, before any format. It names the callee, and the protocol wants the caller.
        blamed = callers(program, misfit[1], int(misfit[2]))
        if len(blamed) != 1:
            return {"error": {"code": 2, "message": "cannot tell which function the verifier blames"}}
        return {"result": {"formats": {}, "errors": [{"function": blamed.pop()}]}}
    if run.returncode != 0:
        return crash(f"ended with status {run.returncode}: {lines[-1]}")
    printed = [line for line in run.stdout.splitlines() if not line.startswith("Ok. ")]
    if not printed and run.stderr:
        for kind, diagnostic in [("syntax", SYNTAX), ("static", STATIC)]:
            if diagnostic.search(run.stderr):
                return {"error": {"code": 1, "message": lines[0], "data": {"kind": kind}}}
        return crash(f"printed no format, and said: {lines[-1]}")
    formats = {}
    for line in printed:
        parts = FORMATS.fullmatch(line)
        if parts is not None:
            formats[parts[1]] = {"in": parts[2].strip(), "out": parts[3].strip()}
        elif not re.fullmatch(r"\S+ ", line):  # A name alone is a function for which it found no format.
            return crash(f"printed a line that is no format: {line}")
    return {"result": {"formats": formats, "errors": []}}


def answer(checkout: Path, pads: bool, method: str, params: Json) -> Json:
    if method == "initialize":
        return {"result": {"protocol": 1, "name": "runnerpeople/Refal5", "version": "0", "methods": ["refal.infer"]}}
    if method != "refal.infer":
        return {"error": {"code": -32601, "message": f"no method {method}"}}
    if not isinstance(params.get("program"), str) or not isinstance(params.get("types", ""), str):
        return {"error": {"code": -32602, "message": "program and types must be strings"}}
    texts = {field: params[field] for field in ["program", "types"] if field in params}
    run = run_verifier(checkout, {field: padded(text) if pads else text for field, text in texts.items()})
    sys.stderr.write(run.stderr[-2000:])
    return interpret(params["program"], run)


def main() -> int:
    pads = sys.argv[1:2] == ["--pad"]
    if len(sys.argv) != 2 + pads or not Path(sys.argv[-1], "src", "main.py").is_file():
        print("usage: refal_verifier.py [--pad] PATH, where PATH is a checkout of runnerpeople/Refal5", file=sys.stderr)
        return 2
    checkout = Path(sys.argv[-1]).resolve()
    for line in sys.stdin.buffer:
        request = json.loads(line)
        reply = answer(checkout, pads, request["method"], request.get("params", {}))
        print(json.dumps({"jsonrpc": "2.0", "id": request["id"], **reply}), flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
