import assert from "node:assert/strict";
import { test } from "node:test";
import { tokenize } from "../../main/resources/chat/parlor/web/site/parlor-ui/lib/tokens.js";

const marked = (kind, content) =>
  tokenize(content)
    .filter((token) => token.kind === kind)
    .map(({ text }) => text);

test("only http, https and mailto make a link", () => {
  const content = "javascript:alert(1) data:text/html,x ftp://a.test http:// HTTPS://a.test mailto:b@a.test";
  assert.deepEqual(marked("link", content), ["HTTPS://a.test", "mailto:b@a.test"]);
});

test("a link leaves out the sentence's punctuation and any direction control, but keeps its own brackets", () => {
  const content = "(see https://a.test/x_(y)). Or https://a.test/\u202egnp.exe";
  assert.deepEqual(marked("link", content), ["https://a.test/x_(y)", "https://a.test/"]);
  assert.equal(
    tokenize(content)
      .map(({ text }) => text)
      .join(""),
    content,
  );
});

test("an address or code is no mention", () => {
  assert.deepEqual(marked("mention", "@ada. bob@a.test `@cy` https://a.test/@di"), ["@ada"]);
});
