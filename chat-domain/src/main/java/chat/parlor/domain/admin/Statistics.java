package chat.parlor.domain.admin;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How much there is. A day and an hour are those of the clock in UTC. */
public final class Statistics {
  private final long users;
  private final long usersOnline;
  private final long usersCreatedToday;
  private final long rooms;
  private final long publicRooms;
  private final long activeRooms;
  private final long messages;
  private final long messagesToday;
  private final long messagesThisHour;
  private final long logins;
  private final long subscriptions;
  private final Duration uptime;

  private Statistics(Builder from) {
    users = from.users;
    usersOnline = from.usersOnline;
    usersCreatedToday = from.usersCreatedToday;
    rooms = from.rooms;
    publicRooms = from.publicRooms;
    activeRooms = from.activeRooms;
    messages = from.messages;
    messagesToday = from.messagesToday;
    messagesThisHour = from.messagesThisHour;
    logins = from.logins;
    subscriptions = from.subscriptions;
    uptime = Objects.requireNonNull(from.uptime, "uptime");
  }

  /** Starts an empty one. A storage adapter builds what it loads this way. */
  public static Builder builder() {
    return new Builder();
  }

  public long users() {
    return users;
  }

  public long usersOnline() {
    return usersOnline;
  }

  public long usersCreatedToday() {
    return usersCreatedToday;
  }

  /** Rooms and channels. */
  public long rooms() {
    return rooms;
  }

  public long publicRooms() {
    return publicRooms;
  }

  /** Those with a message in the last 24 hours. */
  public long activeRooms() {
    return activeRooms;
  }

  /** In conversations of every kind, deleted messages included. */
  public long messages() {
    return messages;
  }

  public long messagesToday() {
    return messagesToday;
  }

  public long messagesThisHour() {
    return messagesThisHour;
  }

  /** Those that are live. */
  public long logins() {
    return logins;
  }

  /** Those that are open on this node. */
  public long subscriptions() {
    return subscriptions;
  }

  /** Of this node. */
  public Duration uptime() {
    return uptime;
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    return builder()
        .users(users)
        .usersOnline(usersOnline)
        .usersCreatedToday(usersCreatedToday)
        .rooms(rooms)
        .publicRooms(publicRooms)
        .activeRooms(activeRooms)
        .messages(messages)
        .messagesToday(messagesToday)
        .messagesThisHour(messagesThisHour)
        .logins(logins)
        .subscriptions(subscriptions)
        .uptime(uptime);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statistics that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Statistics[users=" + users + ", rooms=" + rooms + ", messages=" + messages + "]";
  }

  private List<?> fields() {
    return Arrays.asList(
        users,
        usersOnline,
        usersCreatedToday,
        rooms,
        publicRooms,
        activeRooms,
        messages,
        messagesToday,
        messagesThisHour,
        logins,
        subscriptions,
        uptime);
  }

  /** Collects the fields of a {@link Statistics}. Each setter is named for its accessor. */
  public static final class Builder {
    private long users;
    private long usersOnline;
    private long usersCreatedToday;
    private long rooms;
    private long publicRooms;
    private long activeRooms;
    private long messages;
    private long messagesToday;
    private long messagesThisHour;
    private long logins;
    private long subscriptions;
    private Duration uptime = Duration.ZERO;

    private Builder() {}

    public Builder users(long value) {
      users = value;
      return this;
    }

    public Builder usersOnline(long value) {
      usersOnline = value;
      return this;
    }

    public Builder usersCreatedToday(long value) {
      usersCreatedToday = value;
      return this;
    }

    public Builder rooms(long value) {
      rooms = value;
      return this;
    }

    public Builder publicRooms(long value) {
      publicRooms = value;
      return this;
    }

    public Builder activeRooms(long value) {
      activeRooms = value;
      return this;
    }

    public Builder messages(long value) {
      messages = value;
      return this;
    }

    public Builder messagesToday(long value) {
      messagesToday = value;
      return this;
    }

    public Builder messagesThisHour(long value) {
      messagesThisHour = value;
      return this;
    }

    public Builder logins(long value) {
      logins = value;
      return this;
    }

    public Builder subscriptions(long value) {
      subscriptions = value;
      return this;
    }

    public Builder uptime(Duration value) {
      uptime = value;
      return this;
    }

    public Statistics build() {
      return new Statistics(this);
    }
  }
}
