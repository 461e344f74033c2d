const { readdirSync } = require("node:fs");
const { join } = require("node:path");

// A profile for each suite, which Stryker runs on the build in its sandbox. The engine is loaded before any scenario,
// so that Stryker sees which mutants act at load.
const suites = readdirSync(join(__dirname, "features")).map((suite) => [
  suite,
  {
    paths: [`features/${suite}/*.feature`],
    require: ["dist/step-definitions/*.js", `dist/reference/${suite}/methods.js`],
    tags: "not @endless",
  },
]);

// `npx cucumber-js` runs every feature on the reference engines, straight from the TypeScript sources.
module.exports = {
  default: {
    requireModule: ["ts-node/register/transpile-only"],
    require: ["step-definitions/**/*.ts"],
    format: ["progress"],
  },
  ...Object.fromEntries(suites),
};
