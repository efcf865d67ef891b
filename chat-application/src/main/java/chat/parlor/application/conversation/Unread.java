package chat.parlor.application.conversation;

/** How much a user has not read. Always exact. */
public interface Unread {
  /** Messages of others above the unread boundary that are not deleted or hidden. */
  long messages();

  /** Those of them that mention the user. */
  long mentions();
}
