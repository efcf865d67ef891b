package chat.parlor.application.internal.hub;

import chat.parlor.application.internal.Recent;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.room.InvitationId;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Exposure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A user with at least one subscription on this node. */
final class Attendee {
  /** How much of the recent past is kept, to know a notice that comes twice. */
  private static final int REMEMBERED = 64;

  final UserId user;
  final List<Mailbox> mailboxes = new ArrayList<>(1);
  final Set<Topic> topics = new HashSet<>();

  /** The joins that another node has noted, until they are checked. */
  final Set<Join> rumouredJoins = new HashSet<>();

  final Set<Join> heardJoins = Collections.newSetFromMap(new Recent<>(REMEMBERED));

  Exposure exposure;
  private final Recent<ConversationId, Long> partings = new Recent<>(REMEMBERED);
  private final Recent<ConversationId, Long> startingRevs = new Recent<>(REMEMBERED);
  private final Recent<InvitationId, InvitationStatus> invitations = new Recent<>(REMEMBERED);

  record Join(ConversationId conversation, long rev) {}

  Attendee(Exposure exposure) {
    user = exposure.user();
    this.exposure = exposure;
  }

  boolean isSeenOnlineBy(UserId viewer) {
    return isOnline() && exposure.toward(viewer).showsPresence();
  }

  boolean isOnline() {
    for (var mailbox : mailboxes) {
      if (!mailbox.isPassive()) return true;
    }
    return false;
  }

  /** They had this seat when they subscribed, and so are owed no join up to this {@code rev}. */
  void startedAt(ConversationId conversation, long rev) {
    startingRevs.put(conversation, rev);
  }

  boolean knowsOf(Join join) {
    return heardJoins.contains(join)
        || join.rev() <= startingRevs.getOrDefault(join.conversation(), 0L);
  }

  void partedAt(ConversationId conversation, long rev) {
    partings.put(conversation, rev);
  }

  boolean hasPartedSince(ConversationId conversation, long rev) {
    return partings.getOrDefault(conversation, 0L) > rev;
  }

  /**
   * Whether they have yet to hear this of an invitation, which changes only once. They now will.
   */
  boolean isNews(Invitation invitation) {
    if (hasHeardTheEndOf(invitation.id())
        || invitations.get(invitation.id()) == invitation.status()) {
      return false;
    }
    invitations.put(invitation.id(), invitation.status());
    return true;
  }

  boolean hasHeardTheEndOf(InvitationId id) {
    return invitations.getOrDefault(id, InvitationStatus.PENDING) != InvitationStatus.PENDING;
  }
}
