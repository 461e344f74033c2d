import { Budget } from "../common/budget";
import type { Handlers } from "../common/methods";
import { Context, partsOf, type Role, subprocedures } from "./context";
import { asFormula, bang, meaningOf, section } from "./declarative";
import { Program } from "./externals";
import { Imperative } from "./imperative";
import { Decoder, Encoder } from "./json";
import { isBelow, isEquivalent, join, meet } from "./lattice";
import { parseProcedure } from "./parser";
import { print } from "./print";
import type { GammaMethods } from "./protocol.gen";
import type { Procedure } from "./syntax";

/** The steps of one request. */
const REQUEST_STEPS = 30_000_000;

function request(): { budget: Budget; decode: Decoder; encode: Encoder } {
  const budget = new Budget(REQUEST_STEPS);
  return { budget, decode: new Decoder(budget), encode: new Encoder() };
}

const parse = (text: string): Procedure => parseProcedure({ name: "procedure", text });

/** GAMMA-RS2, GAMMA-RS3, GAMMA-RS4: a member of Proc. Its external and unfixed variables need no values. */
function checked(text: string, budget: Budget): Procedure {
  const P = parse(text);
  new Context(budget).check(P);
  return P;
}

export const methods: Handlers<GammaMethods> = {
  /** GAMMA-RI2, GAMMA-RI3 */
  "gamma.run"(params) {
    const { budget, decode, encode } = request();
    const [I, u, e] = [decode.state(params.state), decode.unfixed(params.unfixed), decode.environment(params)];
    return { state: encode.state(new Imperative(new Program(parse(params.procedure), e, budget)).run(u, I)) };
  },

  /** GAMMA-RS1, GAMMA-RS2, GAMMA-RS3, GAMMA-RS4, GAMMA-RS5 */
  "gamma.variables"({ procedure }) {
    const variables = new Context(request().budget).check(parse(procedure));
    const names = (role: Role) => [...variables[role].keys()].sort();
    return { in: names("In"), out: names("Out"), unf: names("Unf"), ext: names("Ext") };
  },

  /** GAMMA-RS3, GAMMA-RS4 */
  "gamma.subprocedures"({ procedure }) {
    const { budget, encode } = request();
    const texts = (procedures: Procedure[]) => [...new Set(procedures.map((P) => encode.text(print(P))))];
    const Sub = subprocedures(checked(procedure, budget));
    return { sub: texts(Sub), atSub: texts(Sub.filter((P) => partsOf(P).length === 0)) };
  },

  /** GAMMA-DEF5, GAMMA-R6 */
  "gamma.meaning"(params) {
    const { budget, decode, encode } = request();
    const program = new Program(parse(params.procedure), decode.environment(params), budget);
    const meaning = meaningOf(program, params.domain?.map(decode.value) ?? []);
    return { meaning: typeof meaning === "boolean" ? meaning : encode.relation(meaning) };
  },

  /** GAMMA-BANG */
  "gamma.bang"({ procedure, variables }) {
    const { budget, encode } = request();
    return { procedure: encode.text(bang(variables, asFormula(checked(procedure, budget))).text) };
  },

  /** GAMMA-ST14, GAMMA-COR */
  "gamma.section"(params) {
    const { budget, decode, encode } = request();
    const [u, e] = [decode.unfixed(params.unfixed), decode.environment(params)];
    const P = asFormula(checked(params.procedure, budget));
    return { stream: encode.relation(section(params.variables, P, e, u, budget)) };
  },

  /** GAMMA-DEF2 */
  "gamma.stream"({ state, variables }) {
    const { decode, encode } = request();
    return { stream: encode.relation(decode.state(state).stream(variables.toSorted())) };
  },

  /** GAMMA-DEF3, GAMMA-EQUIV */
  "gamma.compare"({ left, right }) {
    const { decode } = request();
    const [I, J] = [decode.state(left), decode.state(right)];
    return { equivalent: isEquivalent(I, J), below: isBelow(I, J), above: isBelow(J, I) };
  },

  /** GAMMA-ST4 */
  "gamma.join"({ states }) {
    const { decode, encode } = request();
    // GAMMA-ST7, GAMMA-DEF4: the join of no states is 0.
    const joined = states.reduce((K, state) => join(K, decode.state(state)), decode.state());
    return { state: encode.state(joined) };
  },

  /** GAMMA-ST3 */
  "gamma.meet"({ states }) {
    const { decode, encode } = request();
    return { state: encode.state(states.map((state) => decode.state(state)).reduce(meet)) };
  },
};
