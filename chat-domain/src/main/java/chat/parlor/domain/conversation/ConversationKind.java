package chat.parlor.domain.conversation;

/** What sort of conversation it is. Later releases may add kinds. */
public enum ConversationKind {
  /** Any number of members, who all post. */
  ROOM,
  /** A room where only the owner and admins post, and plain members do not see one another. */
  CHANNEL,
  /** The one conversation of a pair of users. */
  DIRECT,
  /** One user's notes to themselves. */
  SAVED;

  /** Whether it has a name and an owner, and members who come and go. A channel is a room too. */
  public boolean isRoom() {
    return this == ROOM || this == CHANNEL;
  }
}
