package chat.parlor.dialects.internal.lair;

import chat.parlor.routing.internal.Reply;

/** The answer of a route that has nothing else to tell. */
record SuccessJson(boolean success) {
  static Reply reply() {
    return Reply.ok(new SuccessJson(true));
  }
}
