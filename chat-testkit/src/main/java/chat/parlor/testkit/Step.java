package chat.parlor.testkit;

/**
 * One thing that a user tries, whether or not it is allowed.
 *
 * @param user who acts. User 0 owns the room, and shares the direct conversation with user 1
 * @param direct whether it is tried in the direct conversation, and not in the room
 * @param pick chooses the message, member, key or seq, modulo how many there are
 */
record Step(Action action, int user, boolean direct, int pick) {
  static final int USERS = 4;

  enum Action {
    JOIN,
    LEAVE,
    REMOVE,
    SEND,
    SEND_WITH_KEY,
    EDIT,
    DELETE,
    READ,
    DELIVER,
    PULL
  }

  int otherUser() {
    return pick % USERS;
  }

  /** There are few keys, so that retries are common. */
  String key() {
    return "key" + pick % 3;
  }

  /** There are few texts, so that some edits change nothing. */
  String text() {
    return "text" + pick % 5;
  }

  /** Recent messages are chosen, since those are the ones that may be unread. */
  int messageIndex(int messages) {
    return messages - 1 - pick % Math.min(messages, 7);
  }

  /** From a little before the last seq to one past it. */
  int seq(int messages) {
    return Math.max(0, messages + 1 - pick % 8);
  }
}
