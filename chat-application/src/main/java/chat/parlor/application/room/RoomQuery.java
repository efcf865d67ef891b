package chat.parlor.application.room;

import java.util.Objects;

/** Which of the rooms that a user may know of to list. Its conditions combine. Immutable. */
public final class RoomQuery {
  private final String text;
  private final boolean joinedOnly;
  private final boolean publicOnly;

  private RoomQuery(String text, boolean joinedOnly, boolean publicOnly) {
    this.text = Objects.requireNonNull(text, "text");
    this.joinedOnly = joinedOnly;
    this.publicOnly = publicOnly;
  }

  /** The public rooms and channels, and the private ones that the user is in. */
  public static RoomQuery all() {
    return new RoomQuery("", false, false);
  }

  /** Keeps those whose name, handle or description contains this, ignoring case and accents. */
  public RoomQuery withText(String value) {
    return new RoomQuery(value, joinedOnly, publicOnly);
  }

  public RoomQuery withJoinedOnly(boolean value) {
    return new RoomQuery(text, value, publicOnly);
  }

  public RoomQuery withPublicOnly(boolean value) {
    return new RoomQuery(text, joinedOnly, value);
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
