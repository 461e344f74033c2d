// The yardstick for the whole suite: the real step patterns, each with a body that does nothing, and no hooks.
const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { setDefinitionFunctionWrapper } = require("@cucumber/cucumber");

const steps = join(__dirname, "../dist/step-definitions");
setDefinitionFunctionWrapper(() => () => {});
require(join(steps, "parameters.js"));
for (const name of readdirSync(steps).filter((name) => name.endsWith(".steps.js"))) require(join(steps, name));
