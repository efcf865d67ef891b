package chat.parlor.application.internal.room;

import chat.parlor.application.room.Room;
import chat.parlor.domain.conversation.Conversation;

/** A room, as one user sees it. */
public record SeenRoom(Conversation conversation, boolean isMember) implements Room {}
