import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const engines = readdirSync(new URL("reference", import.meta.url)).filter((name) => name !== "common");

const forbid = (files, patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });

const outward = { regex: "(^|/)(harness|step-definitions)/", message: "The reference never imports its users." };
const io = { regex: "^(node:)?(fs|child_process|net|http|readline|process)", message: "An engine does no I/O." };
const enginesBut = (own) => ({
  regex: `^(\\.\\./)+(reference/)?(${engines.filter((name) => name !== own).join("|") || "$^"})(/|$)`,
  message: "No engine imports another.",
});

export default defineConfig(
  { ignores: ["dist", "coverage", "reports", ".stryker-tmp", "**/*.gen.ts"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
      // The machines index arrays whose bounds are their own invariant; a check on each access would hide the paper.
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    // FLAC's node types and operator codes live in arrays of integers, as the paper's do.
    files: ["reference/flac/*.ts"],
    rules: {
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  ["common", ...engines].map((own) => forbid([`reference/${own}/**/*.ts`], [outward, io, enginesBut(own)])),
  forbid(
    ["step-definitions/**/*.ts"],
    [{ regex: "/reference/", allowTypeImports: true, message: "A step speaks only to the Implementation." }],
  ),
);
