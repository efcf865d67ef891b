import assert from "node:assert/strict";
import { test } from "node:test";
import { Chat } from "../../main/resources/chat/parlor/web/site/parlor/chat.js";

const snapshot = (fields) => ({
  id: "c",
  kind: "room",
  role: "member",
  rev: 0,
  last_seq: 0,
  joined_seq: 0,
  read_seq: 0,
  delivered_seq: 0,
  cleared_seq: 0,
  unread_count: 0,
  unread_mentions: 0,
  member_count: 2,
  removed: false,
  last_message: null,
  user: null,
  ...fields,
});
const message = (seq, rev, fields) => ({
  id: "m" + seq,
  seq,
  rev,
  sender_id: "bob",
  content: "",
  mentions: [],
  ...fields,
});
const member = (user_id, rev, fields) => ({ user_id, rev, role: "member", read_seq: 0, delivered_seq: 0, ...fields });
const shown = (chat) => chat.history.messages.map(({ seq }) => seq);
const hear = (chat, type, payload) => chat.applyEvent({ type, payload });

function openChat(fields) {
  const chat = new Chat(snapshot(fields), "me");
  chat.hold().span(0, Infinity);
  chat.markCaughtUp();
  return chat;
}

test("a live message during a catch-up waits for those before it", () => {
  const chat = openChat();
  hear(chat, "message.created", message(1, 1));
  chat.fallBehind();
  hear(chat, "message.created", message(3, 3));
  assert.deepEqual([chat.cursor, shown(chat)], [1, [1]]);

  const conversation = snapshot({ rev: 2, last_seq: 2, unread_count: 2 });
  chat.applyChanges({ conversation, messages: [message(2, 2)], members: [], hidden: [], rev: 2 });
  chat.markCaughtUp();
  assert.deepEqual([chat.cursor, shown(chat), chat.unread.count], [3, [1, 2, 3], 3]);

  hear(chat, "message.created", message(4, 7));
  assert.equal(chat.cursor, 7);
});

test("an event that a catch-up has already covered is skipped", () => {
  const chat = openChat();
  chat.fallBehind();
  hear(chat, "member.joined", member("cy", 1));
  chat.applyChanges({ conversation: snapshot({ rev: 2 }), messages: [], members: [], hidden: [], rev: 2 });
  chat.markCaughtUp();
  assert.deepEqual([chat.cursor, chat.members, chat.info.member_count], [2, [], 2]);
});

test("a late page undoes no edit, and brings back nothing hidden or cleared", () => {
  const chat = openChat();
  hear(chat, "message.edited", message(3, 4, { content: "new" }));
  hear(chat, "view.updated", { rev: 5, hidden: ["m2"] });
  hear(chat, "view.updated", { rev: 6, cleared_seq: 1 });

  for (const seq of [1, 2, 3]) chat.history.put(message(seq, seq, { content: "old" }));

  assert.deepEqual(
    chat.history.messages.map(({ content }) => content),
    ["new"],
  );
});

test("one's own reactions outlive an event, which lacks them, and an older answer", () => {
  const chat = openChat();
  hear(chat, "view.updated", { rev: 2, message_id: "m1", my_reactions: ["🎉"] });
  hear(chat, "message.updated", message(1, 3));
  chat.history.put(message(1, 1, { my_reactions: [] }));
  assert.deepEqual(chat.history.myReactions("m1"), ["🎉"]);
});

test("markers only move forward", () => {
  const chat = openChat();
  hear(chat, "receipt", { user_id: "bob", read_seq: 2, delivered_seq: 3 });
  chat.putMember(member("bob", 1, { read_seq: 1, delivered_seq: 1 }));
  assert.deepEqual(
    [2, 3, 4].map((seq) => chat.progress(seq)),
    ["read", "delivered", "sent"],
  );
});

test("a message is counted once, whether the server's count or its event comes first", () => {
  const counted = snapshot({ rev: 1, last_seq: 1, unread_count: 1, unread_mentions: 1 });
  const steps = [
    (chat) => chat.applySnapshot(counted),
    (chat) => hear(chat, "message.created", message(1, 1, { mentions: ["me"] })),
  ];
  for (const order of [steps, steps.toReversed()]) {
    const chat = openChat();
    for (const step of order) step(chat);
    hear(chat, "message.created", message(2, 2, { sender_id: "me" }));
    assert.deepEqual([chat.unread.count, chat.unread.mentions, chat.stale], [1, 1, false]);
  }
});

test("the server is asked to count again after a deletion or a partial read, until it has seen them", () => {
  const chat = openChat({ rev: 3, last_seq: 3, unread_count: 3 });
  hear(chat, "message.deleted", message(3, 4));
  chat.applySnapshot(snapshot({ rev: 3, last_seq: 3, unread_count: 3 }));
  assert.equal(chat.stale, true);
  chat.applySnapshot(snapshot({ rev: 4, last_seq: 3, unread_count: 2 }));
  assert.deepEqual([chat.unread.count, chat.stale], [2, false]);

  hear(chat, "receipt", { user_id: "me", read_seq: 1, delivered_seq: 1 });
  assert.equal(chat.stale, true);
  hear(chat, "receipt", { user_id: "me", read_seq: 3, delivered_seq: 3 });
  assert.deepEqual([chat.unread.count, chat.stale], [0, false]);
});

test("a snapshot that an event has overtaken changes no setting", () => {
  const chat = openChat({ name: "old" });
  hear(chat, "conversation.updated", { rev: 2, name: "new" });
  chat.applySnapshot(snapshot({ rev: 1, name: "old" }));
  assert.deepEqual([chat.info.name, chat.stale], ["new", true]);
});

test("a new message puts a conversation back on the list", () => {
  const chat = openChat({ removed: true });
  hear(chat, "message.created", message(1, 1));
  chat.applySnapshot(snapshot({ removed: true }));
  assert.equal(chat.info.removed, false);
});

test("in a channel a plain member forgets the others, and lists them again on becoming an admin", () => {
  const chat = openChat();
  chat.putMember(member("bob", 1));
  hear(chat, "conversation.updated", { rev: 2, kind: "channel" });
  chat.putMember(member("cy", 1));
  assert.deepEqual(chat.members, []);

  chat.membersStale = false;
  hear(chat, "member.updated", member("me", 3, { role: "admin" }));
  assert.deepEqual([chat.seesMembers, chat.membersStale], [true, true]);
});
