import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["src/**", "**/*.page.js"], languageOptions: { globals: globals.browser } },
  { ignores: ["src/**", "**/*.page.js"], languageOptions: { globals: globals.node } },
];
