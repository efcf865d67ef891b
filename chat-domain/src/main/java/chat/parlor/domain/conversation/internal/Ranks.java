package chat.parlor.domain.conversation.internal;

import chat.parlor.domain.conversation.Role;

/** The order of the roles in a room. */
public final class Ranks {
  private Ranks() {}

  public static boolean outranks(Role one, Role other) {
    return rank(one) > rank(other);
  }

  private static int rank(Role role) {
    return switch (role) {
      case OWNER -> 2;
      case ADMIN -> 1;
      case MEMBER -> 0;
    };
  }
}
