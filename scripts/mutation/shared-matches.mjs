// Ohm's matching is most of a short scenario's time. A match depends only on the grammar and the tokens' letters, so
// all copies of an engine share one TokenGrammar for each grammar, and with it the matches that it remembers. Its
// hints may be another copy's, but they only word a message.
import { requireBuilt } from "../../dist/harness/coverage/engine.js";

const MODULE = "reference/common/grammar";
const original = requireBuilt(`./${MODULE}`);
const instances = new WeakMap();

/** So that no mutant can change what the next one is given. */
function frozen(phrase) {
  if (!Object.isFrozen(phrase)) Object.freeze(Object.freeze(phrase).parts).forEach(frozen);
  return phrase;
}

class TokenGrammar extends original.TokenGrammar {
  constructor(grammar, hints) {
    if (instances.has(grammar)) return instances.get(grammar);
    super(grammar, hints);
    instances.set(grammar, this);
  }

  match(...args) {
    return frozen(super.match(...args));
  }
}

export const sharedMatches = [MODULE, { ...original, TokenGrammar }];
