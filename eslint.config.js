import js from "@eslint/js";
import globals from "globals";

const MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default [
  { ignores: [".venv/"] },
  js.configs.recommended,
  {
    files: ["service/web/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-shadow": "error",
      "max-lines": ["error", 200],
      "no-restricted-properties": ["error", ...MARKUP.map((property) => ({ property, message: "Build nodes." }))],
    },
  },
];
