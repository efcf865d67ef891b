package chat.parlor.application.conversation;

import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;

/** A member as one viewer may see them. */
record SeenMember(User user, Membership membership, Presence presence) implements Member {}
