package chat.parlor.application.room;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.room.Invitation;
import chat.parlor.domain.user.User;

/** An invitation as one viewer may see it. */
record SeenInvitation(Invitation invitation, Conversation room, User inviter)
    implements InvitationView {}
