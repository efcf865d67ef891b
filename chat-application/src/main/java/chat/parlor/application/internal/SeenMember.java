package chat.parlor.application.internal;

import chat.parlor.application.conversation.Member;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.presence.Presence;
import chat.parlor.domain.user.User;

/** A member as one viewer may see them. */
public record SeenMember(User user, Membership membership, Presence presence) implements Member {}
