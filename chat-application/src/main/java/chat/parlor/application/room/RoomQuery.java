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

  /** Says whether to keep only those that the user is in. */
  public RoomQuery withJoinedOnly(boolean value) {
    return new RoomQuery(text, value, publicOnly);
  }

  /** Says whether to leave out the private ones, though the user be in them. */
  public RoomQuery withPublicOnly(boolean value) {
    return new RoomQuery(text, joinedOnly, value);
  }

  /** What a name, handle or description must contain. The empty string keeps them all. */
  public String text() {
    return text;
  }

  /** Whether those that the user is not in are left out. By default they are not. */
  public boolean joinedOnly() {
    return joinedOnly;
  }

  /** Whether the user's private ones are left out. By default they are not. */
  public boolean publicOnly() {
    return publicOnly;
  }
}
