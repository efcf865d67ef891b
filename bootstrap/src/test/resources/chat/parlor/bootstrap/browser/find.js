// The body of a function. Its argument lists steps, each {role, name, text} and inside the one
// before. It gives what a user can perceive of the last: what is drawn, and not behind a dialog.
const IMPLICIT = {
  article: "article",
  button: "button",
  checkbox: "input[type=checkbox]",
  code: "code",
  complementary: "aside",
  definition: "dd",
  dialog: "dialog",
  heading: "h1, h2, h3",
  img: "img",
  link: "a[href]",
  list: "ul",
  listitem: "li",
  main: "main",
  navigation: "nav",
  region: "section",
  textbox: "input, textarea",
};

const plain = (text) => text.replace(/[\u2066-\u2069]/g, "").replace(/\s+/g, " ").trim();

function nameOf(element) {
  const label = document.getElementById(element.getAttribute("aria-labelledby")) ?? element.labels?.[0];
  return plain(element.getAttribute("aria-label") ?? element.alt?.trim() ?? "") || plain((label ?? element).textContent);
}

function withRole(scope, role) {
  if (role === "text") return [scope, ...scope.querySelectorAll("*")];
  const implicit = IMPLICIT[role] ? `, :is(${IMPLICIT[role]}):not([role])` : "";
  return [...scope.querySelectorAll(`[role=${role}]${implicit}`)];
}

function matches(element, { role, name, text }) {
  const has = (node) => plain(node.textContent).includes(text);
  if (role === "text") return has(element) && ![...element.children].some(has);
  return (!name || nameOf(element) === name) && (!text || has(element) || nameOf(element).includes(text));
}

let found = [document.body];
for (const step of arguments[0]) {
  found = found.flatMap((scope) => withRole(scope, step.role)).filter((element) => matches(element, step));
}
const front = [...document.querySelectorAll(":modal")].at(-1) ?? document.body;
return [...new Set(found)].filter(
  (element) => front.contains(element) && element.checkVisibility({ visibilityProperty: true }),
);
