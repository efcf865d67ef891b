package chat.parlor.domain.admin;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How much there is. A day and an hour are those of the clock in UTC. Immutable. */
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

  /**
   * Starts one with no field set, as a storage adapter does for what it loads. Building one stores
   * nothing.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** How many users there are, with the banned and without the deleted. */
  public long users() {
    return users;
  }

  /**
   * How many users are online on any node. An administrator's count leaves out those who hide their
   * presence from them.
   */
  public long usersOnline() {
    return usersOnline;
  }

  /** How many of the {@link #users()} were made since midnight. */
  public long usersCreatedToday() {
    return usersCreatedToday;
  }

  /** How many rooms and channels there are, private ones included. */
  public long rooms() {
    return rooms;
  }

  /** How many of the {@link #rooms()} anyone may find. */
  public long publicRooms() {
    return publicRooms;
  }

  /** How many of the {@link #rooms()} got a message in the last 24 hours. */
  public long activeRooms() {
    return activeRooms;
  }

  /** How many messages the conversations of every kind hold, deleted messages included. */
  public long messages() {
    return messages;
  }

  /** How many of the stored messages were sent since midnight. */
  public long messagesToday() {
    return messagesToday;
  }

  /** How many of the stored messages were sent since the last full hour. */
  public long messagesThisHour() {
    return messagesThisHour;
  }

  /** How many logins have neither ended nor expired. */
  public long logins() {
    return logins;
  }

  /** How many users' subscriptions are open on this node, passive ones included. */
  public long subscriptions() {
    return subscriptions;
  }

  /** How long ago this node's Parlor was built. */
  public Duration uptime() {
    return uptime;
  }

  /** Starts a copy with these fields. Changing it stores nothing. */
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

  /** Collects the fields of a {@link Statistics}. It checks no rule, and is not thread-safe. */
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

    /** Sets {@link Statistics#users()}, which is otherwise 0. */
    public Builder users(long value) {
      users = value;
      return this;
    }

    /** Sets {@link Statistics#usersOnline()}, which is otherwise 0. */
    public Builder usersOnline(long value) {
      usersOnline = value;
      return this;
    }

    /** Sets {@link Statistics#usersCreatedToday()}, which is otherwise 0. */
    public Builder usersCreatedToday(long value) {
      usersCreatedToday = value;
      return this;
    }

    /** Sets {@link Statistics#rooms()}, which is otherwise 0. */
    public Builder rooms(long value) {
      rooms = value;
      return this;
    }

    /** Sets {@link Statistics#publicRooms()}, which is otherwise 0. */
    public Builder publicRooms(long value) {
      publicRooms = value;
      return this;
    }

    /** Sets {@link Statistics#activeRooms()}, which is otherwise 0. */
    public Builder activeRooms(long value) {
      activeRooms = value;
      return this;
    }

    /** Sets {@link Statistics#messages()}, which is otherwise 0. */
    public Builder messages(long value) {
      messages = value;
      return this;
    }

    /** Sets {@link Statistics#messagesToday()}, which is otherwise 0. */
    public Builder messagesToday(long value) {
      messagesToday = value;
      return this;
    }

    /** Sets {@link Statistics#messagesThisHour()}, which is otherwise 0. */
    public Builder messagesThisHour(long value) {
      messagesThisHour = value;
      return this;
    }

    /** Sets {@link Statistics#logins()}, which is otherwise 0. */
    public Builder logins(long value) {
      logins = value;
      return this;
    }

    /** Sets {@link Statistics#subscriptions()}, which is otherwise 0. */
    public Builder subscriptions(long value) {
      subscriptions = value;
      return this;
    }

    /** Sets {@link Statistics#uptime()}, which is otherwise zero. */
    public Builder uptime(Duration value) {
      uptime = value;
      return this;
    }

    /** Makes an immutable {@link Statistics} of the fields so far. */
    public Statistics build() {
      return new Statistics(this);
    }
  }
}
