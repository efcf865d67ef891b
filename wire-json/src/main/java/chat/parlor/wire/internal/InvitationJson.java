package chat.parlor.wire.internal;

import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.room.Invitation;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An invitation, with enough of its room and its inviter to answer it. */
public record InvitationJson(
    UUID id,
    UUID roomId,
    UUID inviterId,
    UUID inviteeId,
    @Nullable String message,
    String status,
    Instant createdAt,
    Instant expiresAt,
    Preview room,
    UserJson inviter) {

  public static InvitationJson of(InvitationView view) {
    Invitation invitation = view.invitation();
    return new InvitationJson(
        invitation.id().value(),
        invitation.roomId().value(),
        invitation.inviterId().value(),
        invitation.inviteeId().value(),
        invitation.message().orElse(null),
        Choices.name(invitation.status()),
        invitation.createdAt(),
        invitation.expiresAt(),
        Preview.of(view.room()),
        UserJson.of(view.inviter()));
  }

  /** What an invitee is shown of a room, which may be private. */
  public record Preview(
      UUID id,
      String kind,
      String name,
      @Nullable String description,
      @Nullable String avatarUrl,
      int memberCount) {

    static Preview of(Conversation room) {
      return new Preview(
          room.id().value(),
          Choices.name(room.kind()),
          room.name().orElseThrow(),
          room.description().orElse(null),
          room.avatarUrl().orElse(null),
          room.memberCount());
    }
  }
}
