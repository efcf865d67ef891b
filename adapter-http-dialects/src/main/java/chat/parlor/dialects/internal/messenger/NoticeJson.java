package chat.parlor.dialects.internal.messenger;

import chat.parlor.routing.internal.Reply;

/** The answer of a route that has only success to tell. */
record NoticeJson(String message) {
  static Reply ok(String message) {
    return Reply.ok(new NoticeJson(message));
  }
}
