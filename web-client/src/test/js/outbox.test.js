import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settled } from "node:timers/promises";
import { backoff } from "../../main/resources/chat/parlor/web/site/parlor/backoff.js";
import { ParlorError } from "../../main/resources/chat/parlor/web/site/parlor/error.js";
import { Outbox } from "../../main/resources/chat/parlor/web/site/parlor/outbox.js";
import { Store } from "../../main/resources/chat/parlor/web/site/parlor/store.js";

/** An outbox whose deliveries are recorded, and fail with the given errors in turn. */
function outboxOf(store, user, ...errors) {
  const tries = [];
  const deliver = async (entry) => {
    tries.push(entry);
    if (errors.length) throw errors.shift();
  };
  return { outbox: new Outbox(store, user, deliver, () => {}), tries };
}

const contents = (entries) => entries.map(({ content }) => content);

test("after a lost answer the same message goes again, and the next one waits for it", async (t) => {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const { outbox, tries } = outboxOf(new Store("", null), "ada", ParlorError.unreachable());
  outbox.setOpen(true);
  outbox.add("c", { content: "1" });
  outbox.add("c", { content: "2" });
  await settled();
  assert.deepEqual(contents(tries), ["1"]);

  t.mock.timers.runAll();
  await settled();
  assert.deepEqual(contents(tries), ["1", "1", "2"]);
  assert.equal(tries[0].client_id, tries[1].client_id);
  assert.deepEqual(outbox.of("c"), []);
});

test("what one page left unsent the next sends, in order, and only as the same user", async () => {
  const store = new Store("", null);
  const typed = Array.from({ length: 20 }, (_, i) => String(i));
  const first = outboxOf(store, "ada");
  for (const content of typed) first.outbox.add("c", { content });

  const [bob, ada] = [outboxOf(store, "bob"), outboxOf(store, "ada")];
  bob.outbox.setOpen(true);
  ada.outbox.setOpen(true);
  await settled();

  assert.deepEqual([first.tries, bob.tries, contents(ada.tries)], [[], [], typed]);
});

test("a refused message waits for its sender, and holds up no other", async () => {
  const refusal = new ParlorError({ error: "No.", code: "not_allowed" }, 403);
  const { outbox, tries } = outboxOf(new Store("", null), "ada", refusal);
  const refused = outbox.add("c", { content: "1" });
  outbox.add("c", { content: "2" });
  outbox.setOpen(true);
  await settled();
  assert.deepEqual(
    outbox.of("c").map(({ error }) => error),
    ["No."],
  );

  outbox.retry(refused);
  await settled();
  assert.deepEqual(contents(tries), ["1", "2", "1"]);
});

test("waits grow, vary, have a limit, and are never shorter than the server asked", () => {
  const waits = (failures, atLeast) => Array.from({ length: 50 }, () => backoff(failures, atLeast));
  assert.ok(Math.max(...waits(0)) < Math.min(...waits(2)));
  assert.ok(new Set(waits(3)).size > 1);
  assert.ok(Math.max(...waits(5000)) <= 15_000);
  assert.ok(Math.min(...waits(0, 60_000)) >= 60_000);
});
