#!/usr/bin/env python3
"""An adapter to start from: the protocol, and a part of Foli.

    npx pentaspec check foli --impl 'python3 starter.py'

It has integers, variables, DEF, IF, NEW and OLD. It declines a program that uses anything in NOT_YET, so those
scenarios are shown as not judged. Take a word out of NOT_YET, check again, and the failures say what to write.
"""
import json
import operator
import re
import sys
from typing import Any, Callable, Union

NOT_YET = set("' LOOP END EXIT / % ^ ! # ] CAR CDR NULL <+ NUMBER ATOM >- <- & ->& SPACE".split())
NOT_YET |= set("<<A <<C << <<1 ; >> >< ><1 $ $- $+ STOP DROP".split())

Operators = dict[str, Callable[[int, int], int]]
ARITHMETIC: Operators = {"+": operator.add, "-": operator.sub, "*": operator.mul}
ORDER: Operators = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}

Value = Union[int, str]
Form = Union[str, list["Form"]]
Step = Callable[[], None]


class Rejected(Exception):
    """The program is at fault. The kind is syntax, static, undefined or limit."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


class NotYet(Exception):
    """The program needs something that this implementation lacks."""


def read(text: str) -> list[Form]:
    """Words, nested as the parentheses say. An arrow is a word of its own."""
    floors: list[list[Form]] = [[]]
    for word in re.findall(r"[()']|->(?!&)|[^\s()']+", text):
        if word in NOT_YET:
            raise NotYet(word)
        if word == "(":
            floors.append([])
        elif word != ")":
            floors[-1].append(word)
        elif len(floors) > 1:
            floors[-2].append(floors.pop())
        else:
            raise Rejected("syntax", "a ) closes nothing")
    if len(floors) > 1:
        raise Rejected("syntax", "a ( is never closed")
    return floors[0]


def name_in(form: Form) -> str:
    if isinstance(form, list) or re.fullmatch(r"-?[0-9]+|DEF|IF|NEW|OLD|\?|->", form):
        raise Rejected("syntax", f"expected a name, but found {form}")
    return form


def inside(form: Form) -> list[Form]:
    if isinstance(form, str):
        raise Rejected("syntax", f"expected a parenthesis, but found {form}")
    return form


def pop(sequence: list[Value]) -> Value:
    if not sequence:
        raise Rejected("undefined", "nothing to take")
    return sequence.pop()


class Machine:
    """Each construct becomes a function first, so that a syntax error is found before anything runs."""

    def __init__(self) -> None:
        self.stack: list[Value] = []
        self.back: list[Value] = []
        self.vars: dict[str, Value] = {}
        self.functions: dict[str, Step] = {"T": lambda: self.stack.append(-1)}

    def compose(self, forms: list[Form]) -> Step:
        rest = forms[::-1]
        steps = []
        while rest:
            steps.append(self.step(rest.pop(), lambda: rest.pop() if rest else "?"))

        def run() -> None:
            for step in steps:
                step()
        return run

    def step(self, form: Form, operand: Callable[[], Form]) -> Step:
        if form == "IF":
            return self.conditional(inside(operand()))
        if form in ("NEW", "OLD"):
            names = [name_in(name) for name in inside(operand())]
            return lambda: self.save(names) if form == "NEW" else self.restore(names)
        if form == "->":
            target = name_in(operand())
            return lambda: self.vars.update({target: pop(self.stack)})
        if isinstance(form, str) and re.fullmatch(r"-?[0-9]+", form):
            number = int(form)
            return lambda: self.stack.append(number)
        name = name_in(form)
        return lambda: self.apply(name)

    def conditional(self, forms: list[Form]) -> Step:
        alternatives = []
        while forms:
            mark = forms.index("?") if "?" in forms[:-1] else None
            if mark is None:
                raise Rejected("syntax", "a guard needs ?( ) after it")
            alternatives.append((self.compose(forms[:mark]), self.compose(inside(forms[mark + 1]))))
            forms = forms[mark + 2:]

        def run() -> None:
            for guard, branch in alternatives:
                guard()
                if pop(self.stack) != 0:
                    return branch()
        return run

    def save(self, names: list[str]) -> None:
        for name in names:
            self.back.append(self.vars.get(name, "NIL"))
            self.vars[name] = pop(self.stack)

    def restore(self, names: list[str]) -> None:
        for name in names:
            self.vars[name] = pop(self.back)

    def apply(self, name: str) -> None:
        if name in self.functions:
            return self.functions[name]()
        if name not in (*ARITHMETIC, *ORDER, "=", "<>"):
            return self.stack.append(name if name == "NIL" else self.vars.get(name, "NIL"))
        w, v = pop(self.stack), pop(self.stack)
        if name in ("=", "<>"):
            return self.stack.append(-1 if (v == w) == (name == "=") else 0)
        if isinstance(v, str) or isinstance(w, str):
            raise Rejected("undefined", f"{name} needs integers")
        self.stack.append(ARITHMETIC[name](v, w) if name in ARITHMETIC else -ORDER[name](v, w))


def foli_run(params: dict[str, Any]) -> dict[str, Any]:
    if "input" in params:
        raise NotYet("input")
    machine = Machine()
    expressions: list[Step] = []
    for form in map(inside, read(params["program"])):
        if form[:1] == ["DEF"] and len(form) > 1 and not expressions:
            machine.functions[name_in(form[1])] = machine.compose(form[2:])
        else:
            expressions.append(machine.compose(form))
    output = ""
    for expression in expressions:
        expression()
        output += f"{pop(machine.stack)}\r"
    return {"output": output, "stack": [str(value) for value in reversed(machine.stack)]}


# From here on nothing is about Foli: keep it for any suite.

METHODS = {"foli.run": foli_run}


def answer(method: str, params: dict[str, Any]) -> dict[str, Any]:
    if method == "initialize":
        return {"result": {"protocol": 1, "name": "starter.py", "version": "0.1", "methods": list(METHODS)}}
    if method not in METHODS:
        return {"error": {"code": -32601, "message": f"no method {method}"}}
    try:
        return {"result": METHODS[method](params)}
    except Rejected as error:
        return {"error": {"code": 1, "message": str(error), "data": {"kind": error.kind}}}
    except RecursionError:
        return {"error": {"code": 1, "message": "too deep", "data": {"kind": "limit"}}}
    except NotYet as error:
        return {"error": {"code": 2, "message": f"not implemented: {error}"}}


for line in sys.stdin.buffer:
    request = json.loads(line)
    reply = answer(request["method"], request.get("params", {}))
    print(json.dumps({"jsonrpc": "2.0", "id": request["id"], **reply}), flush=True)
