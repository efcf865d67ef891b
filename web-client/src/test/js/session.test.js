import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { ParlorError } from "../../main/resources/chat/parlor/web/site/parlor/error.js";
import { Session } from "../../main/resources/chat/parlor/web/site/parlor/session.js";

const ENDED = { error: "Sign in again.", code: "login_ended" };
const login = (userId, expiresAt) => ({ userId, refreshToken: `r-${userId}`, accessToken: `a-${userId}`, expiresAt });

/** A session whose access token has expired, before a server that gives one answer to everything. */
async function behind(t, status, body) {
  const server = createServer((_, response) => response.writeHead(status, { connection: "close" }).end(body));
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  const store = new Map([["login", login("ada", 0)]]);
  const ends = [];
  const api = new URL(`http://127.0.0.1:${server.address().port}/`);
  return { session: new Session(api, store, (why) => ends.push(why.code)), ends };
}

test("a proxy's error page does not sign the user out", async (t) => {
  const { session, ends } = await behind(t, 404, "<h1>Not found</h1>");
  await assert.rejects(session.token(), { code: "bad_answer", transient: true });
  assert.deepEqual([session.login.userId, ends], ["ada", []]);
});

test("a refused refresh token does", async (t) => {
  const { session, ends } = await behind(t, 401, JSON.stringify(ENDED));
  await assert.rejects(session.token(), { code: "login_ended" });
  assert.deepEqual([session.login, ends], [undefined, ["login_ended"]]);
});

test("a call is not repeated for whoever has signed in since", async () => {
  const store = new Map([["login", login("ada", Infinity)]]);
  const session = new Session(new URL("http://127.0.0.1/"), store, () => {});
  const tokens = [];
  const attempt = async (token) => {
    tokens.push(token);
    store.set("login", login("bob", Infinity));
    throw new ParlorError(ENDED, 401);
  };
  await assert.rejects(session.authorized(attempt), { code: "login_ended" });
  assert.deepEqual(tokens, ["a-ada"]);
});
