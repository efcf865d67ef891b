package chat.parlor.testkit.internal.model;

import java.util.List;
import java.util.SplittableRandom;

/**
 * One thing that a user tries, whether or not it is allowed.
 *
 * @param place which of the {@link Story}'s conversations it is tried in
 * @param seed decides all else: who acts, on which message or user, and with what
 */
public record Step(Action action, int place, int seed) {
  static final int USERS = 5;

  /** Who has a fair chance of being allowed. Most steps are taken by such a user. */
  enum Apt {
    ANYONE,
    MEMBER,
    POSTER,
    SENDER,
    PINNER,
    STAFF,
    OWNER,
    ROOM_MEMBER,
    NON_MEMBER;

    boolean needsARoom() {
      return compareTo(STAFF) >= 0;
    }
  }

  public enum Action {
    SEND(8, Apt.POSTER),
    SEND_WITH_KEY(4, Apt.POSTER),
    REPLY(15, Apt.POSTER),
    FORWARD(5, Apt.MEMBER),
    EDIT(7, Apt.SENDER),
    ATTACH(4, Apt.SENDER),
    DELETE(5, Apt.SENDER),
    REACT(9, Apt.MEMBER),
    UNREACT(4, Apt.MEMBER),
    PIN(5, Apt.PINNER),
    UNPIN(2, Apt.PINNER),
    READ(5, Apt.MEMBER),
    DELIVER(1, Apt.MEMBER),
    TYPE(1, Apt.MEMBER),
    HIDE(6, Apt.MEMBER),
    CLEAR(2, Apt.MEMBER),
    UNLIST(3, Apt.MEMBER),
    PREFER(7, Apt.MEMBER),
    JOIN(4, Apt.NON_MEMBER),
    LEAVE(4, Apt.ROOM_MEMBER),
    ADD(3, Apt.STAFF),
    REMOVE(3, Apt.STAFF),
    BAN(3, Apt.STAFF),
    UNBAN(2, Apt.STAFF),
    SET_ROLE(7, Apt.OWNER),
    CONFIGURE(7, Apt.STAFF),
    DELETE_ROOM(1, Apt.OWNER),
    INVITE(7, Apt.STAFF),
    ACCEPT(5, Apt.NON_MEMBER),
    DECLINE(3, Apt.NON_MEMBER),
    REVOKE_INVITATION(1, Apt.STAFF),
    MAKE_LINK(4, Apt.STAFF),
    FOLLOW_LINK(7, Apt.NON_MEMBER),
    REVOKE_LINK(1, Apt.STAFF),
    WAIT(4, Apt.ANYONE),
    PULL(8, Apt.MEMBER),
    LOOK(6, Apt.MEMBER);

    public final int weight;
    final Apt apt;

    Action(int weight, Apt apt) {
      this.weight = weight;
      this.apt = apt;
    }
  }

  /** A number below the bound. The same question always gets the same answer. */
  int pick(String question, int bound) {
    return new SplittableRandom((long) seed << 32 | (question.hashCode() & 0xffffffffL))
        .nextInt(bound);
  }

  <T> T pick(String question, List<T> options) {
    return options.get(pick(question, options.size()));
  }

  /** Four times in five, one of the likely options if there are any. */
  <T> T pick(String question, List<T> likely, List<T> all) {
    return pick(question, likely.isEmpty() || oneIn(5, "wild " + question) ? all : likely);
  }

  boolean oneIn(int times, String question) {
    return pick(question, times) == 0;
  }
}
