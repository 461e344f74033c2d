// `npx cucumber-js` runs every feature on the reference engines, straight from the TypeScript sources.
module.exports = {
  default: {
    requireModule: ["ts-node/register/transpile-only"],
    require: ["step-definitions/**/*.ts"],
    format: ["progress"],
  },
};
