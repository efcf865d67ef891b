package chat.parlor.domain.message;

/** How far a message has come, with the member other than its sender who is furthest along. */
public enum Delivery {
  SENT,
  DELIVERED,
  READ
}
