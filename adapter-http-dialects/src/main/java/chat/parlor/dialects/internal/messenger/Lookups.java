package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Request;

/** From the numbers in a request to ids. The core authorises each lookup. */
final class Lookups {
  private Lookups() {}

  static UserId user(Actor caller, Request request) {
    return caller.numbers().user(request.pathNumber("user_id"));
  }

  static ConversationId chat(Actor caller, Request request) {
    return caller.numbers().conversation(request.pathNumber("chat_id"));
  }

  /** A group or a channel. One's own private chat is told apart from a chat that does not exist. */
  static ConversationId room(Actor caller, Request request) {
    var chat = chat(caller, request);
    if (isPrivate(caller, chat)) throw Refusal.invalid("chat_id", "must be a group or a channel");
    return chat;
  }

  static MessageId messageId(Actor caller, Request request) {
    return caller.numbers().message(request.pathNumber("message_id"));
  }

  /** A message that the caller sees, and that is not deleted. */
  static Message message(Actor caller, Request request) {
    var message = caller.messages().get(messageId(caller, request));
    if (message.isDeleted()) throw messageNotFound("This message was deleted.");
    return message;
  }

  static Refusal messageNotFound(String why) {
    return Refusal.of(Refusal.Kind.NOT_FOUND, "message_not_found", why);
  }

  private static boolean isPrivate(Actor caller, ConversationId chat) {
    try {
      caller.rooms().get(chat);
      return false;
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.NOT_FOUND) throw refusal;
      return !caller.conversations().get(chat).conversation().kind().isRoom();
    }
  }
}
