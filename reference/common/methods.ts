/** The functions that answer a suite's protocol methods, typed by the table generated from `schemas/SUITE.json`. */
export type Handlers<Methods extends { [Name in keyof Methods]: { params: unknown; result: unknown } }> = {
  readonly [Name in keyof Methods]: (params: Methods[Name]["params"]) => Methods[Name]["result"];
};
