package chat.parlor.application.room;

import java.util.Objects;

/** Which of the rooms that a user may know of to list. Its conditions combine. Immutable. */
public final class RoomFilter {
  private final String text;
  private final boolean joinedOnly;
  private final boolean publicOnly;

  private RoomFilter(String text, boolean joinedOnly, boolean publicOnly) {
    this.text = Objects.requireNonNull(text, "text");
    this.joinedOnly = joinedOnly;
    this.publicOnly = publicOnly;
  }

  /** The public rooms and channels, and the private ones that the user is in. */
  public static RoomFilter all() {
    return new RoomFilter("", false, false);
  }

  /** Keeps those whose name, handle or description contains this, ignoring case and accents. */
  public RoomFilter withText(String value) {
    return new RoomFilter(value, joinedOnly, publicOnly);
  }

  public RoomFilter withJoinedOnly(boolean value) {
    return new RoomFilter(text, value, publicOnly);
  }

  public RoomFilter withPublicOnly(boolean value) {
    return new RoomFilter(text, joinedOnly, value);
  }

  public String text() {
    return text;
  }

  public boolean joinedOnly() {
    return joinedOnly;
  }

  public boolean publicOnly() {
    return publicOnly;
  }
}
