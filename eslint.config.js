import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "site/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { ignores: ["render/src/site/**"], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ["render/src/site/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  // These hand functions to a page.
  { files: ["tests/js/{browser,site.test}.js"], languageOptions: { globals: globals.browser } },
];
