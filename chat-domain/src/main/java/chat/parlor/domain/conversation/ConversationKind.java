package chat.parlor.domain.conversation;

/** What sort of conversation it is. Later releases may add kinds. */
public enum ConversationKind {
  /** Any number of members, who all post. */
  ROOM,
  /** The one conversation of a pair of users. */
  DIRECT
}
