package chat.parlor.application.internal.room;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;

/** Invitations with their rooms and inviters. */
public final class InvitationViews {
  private InvitationViews() {}

  /** These as the viewer may see them, in the same order. */
  public static List<InvitationView> of(
      Stores stores, UserId viewer, List<Invitation> invitations) {
    var inviters =
        Regards.showById(stores, viewer, invitations.stream().map(Invitation::inviterId).toList());
    var rooms = new HashMap<ConversationId, Conversation>();
    return invitations.stream()
        .<InvitationView>map(
            one ->
                InvitationView.of(
                    one,
                    rooms.computeIfAbsent(one.roomId(), stores::conversation),
                    Objects.requireNonNull(inviters.get(one.inviterId()))))
        .toList();
  }
}
