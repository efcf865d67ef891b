package chat.parlor.application.internal;

import chat.parlor.application.room.InvitationView;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.user.User;

/** An invitation as one viewer may see it. */
public record SeenInvitation(Invitation invitation, Conversation room, User inviter)
    implements InvitationView {}
