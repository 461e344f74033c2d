import { Budget } from "../common/budget";
import { checkAnswerLength } from "../common/limits";
import type { Handlers } from "../common/methods";
import { type Data, show } from "./data";
import { Machine } from "./machine";
import { parseInput, parseProgram } from "./parser";
import type { FoliMethods, RunParams } from "./protocol.gen";
import { State } from "./state";
import { syn, synDatum } from "./syn";

/** FOLI-U18: the steps of one request. */
const REQUEST_STEPS = 50_000_000;

/** A request's final state, and the functions that turn it into a reply of bounded length. */
class Run {
  readonly state: State;
  output = "";
  private replyLength = 0;

  /** FOLI-PROGRAM, FOLI-U17: program and input are both read before the run. */
  constructor({ program, input = "" }: RunParams) {
    const parsed = parseProgram({ name: "program", text: program });
    this.state = new State(parseInput({ name: "input", text: input }), {
      append: (text) => (this.output += this.counted(text)),
    });
    new Machine(this.state).run(parsed, new Budget(REQUEST_STEPS));
  }

  readonly show = (v: Data): string => this.counted(show(v));

  private counted(text: string): string {
    checkAnswerLength((this.replyLength += text.length));
    return text;
  }
}

export const methods: Handlers<FoliMethods> = {
  "foli.run"(params) {
    const { state, output, show } = new Run(params);
    return { output, stack: state.stack.top().map(show) };
  },

  // FOLI-STATE
  "foli.state"(params) {
    const { state, output, show } = new Run(params);
    return {
      stack: state.stack.top().map(show),
      back: state.back.top().map(show),
      vars: Object.fromEntries(state.vars.assigned().map(({ name, value }) => [name, show(value)])),
      heap: Object.fromEntries(state.heap.filled().map(([p, v]) => [show(p), show(v)])),
      free: show(state.free),
      input: state.input.unread().map(synDatum).join(" "),
      output,
    };
  },

  "foli.print": ({ program }) => ({ text: syn(program) }),
};
