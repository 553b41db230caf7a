import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  // The page's files are plain scripts that share one scope, so that building them needs no bundler.
  { files: ["page/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["tests/*.js"], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
];
