import * as ohm from "ohm-js";

interface Application {
  readonly ruleName: string;
  eval: (this: Application, state: unknown) => boolean;
}

/** Tells `seen` of every grammar rule that Ohm applies, until the returned function is called. */
export function watchGrammarRules(seen: (rule: string) => void): () => void {
  const application = ohm.pexprs.Apply.prototype as unknown as Application;
  const evaluate = application.eval;
  application.eval = function (state) {
    seen(this.ruleName);
    return evaluate.call(this, state);
  };
  return () => {
    application.eval = evaluate;
  };
}
