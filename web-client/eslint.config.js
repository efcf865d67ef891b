import js from "@eslint/js";
import globals from "globals";

const site = "src/main/resources/chat/parlor/web/site";
const markup = "Users' text stays text: build elements with html`…`.";

export default [
  { ignores: ["target"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", { max: 300, skipComments: true }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        { selector: "Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML)$/]", message: markup },
        { selector: "TemplateElement[value.raw=/dangerouslySetInnerHTML/]", message: markup },
        { selector: "TemplateElement[value.raw=/\\sstyle=/]", message: "Styles belong in the style sheets." },
      ],
    },
  },
  { files: [`${site}/**`], languageOptions: { globals: globals.browser } },
  { files: ["src/test/**"], languageOptions: { globals: globals.node } },
  {
    files: [`${site}/parlor.js`, `${site}/parlor/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: "^(?!\\./)", message: "parlor.js stands alone." }] }],
    },
  },
];
