package chat.parlor.domain.room.internal;

import chat.parlor.domain.conversation.Membership;
import java.util.Comparator;

/** Who gets a room whose owner is deleted. */
public final class Succession {
  /** The first in this order: the admin who has been a member longest, or else the member. */
  public static final Comparator<Membership> ORDER =
      Comparator.comparing((Membership member) -> !member.role().isStaff())
          .thenComparing(Membership::joinedAt)
          .thenComparingLong(Membership::number);

  private Succession() {}
}
