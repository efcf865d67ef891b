package chat.parlor.ws;

import chat.parlor.Actor;
import chat.parlor.application.limit.Limit;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.wire.internal.Drafts;
import chat.parlor.wire.internal.RequestObject;
import chat.parlor.ws.Payloads.Done;
import chat.parlor.ws.Payloads.Stored;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a client's frame asks for, as a call to Parlor.
 *
 * @param limit the rate limit that it counts against. A ping has none: it is a heartbeat
 * @param pipelined whether the call returns at once, and Parlor keeps such calls in order. Any
 *     other may block, and has to wait until the socket's earlier commands are answered
 * @param call gives the payload of the ack. It may also throw a refusal
 */
record Command(@Nullable Limit limit, boolean pipelined, Supplier<CompletableFuture<?>> call) {
  /** Reads a frame's type, or refuses it. The other fields are read by the call. */
  static Command of(RequestObject frame, Actor actor) {
    return switch (frame.string("type")) {
      case "send" ->
          new Command(
              Limit.SENDING,
              true,
              () ->
                  actor.messages().sendAsync(draft(frame)).thenApply(s -> Stored.of(s.message())));
      case "delivered" ->
          new Command(
              Limit.SIGNALS,
              true,
              () ->
                  actor
                      .conversations()
                      .markDeliveredAsync(conversation(frame), frame.integer("seq"))
                      .thenApply(nothing -> new Done()));
      case "edit" -> change(() -> actor.messages().edit(message(frame), frame.string("content")));
      case "delete" -> change(() -> actor.messages().delete(message(frame)));
      case "read" ->
          plain(
              Limit.SIGNALS,
              () -> actor.conversations().markRead(conversation(frame), frame.integer("seq")));
      case "typing" ->
          plain(Limit.SIGNALS, () -> actor.conversations().typing(conversation(frame)));
      case "ping" -> plain(null, () -> {});
      default ->
          throw Refusal.invalid(
              "type", "must be send, edit, delete, read, delivered, typing or ping");
    };
  }

  private static Command change(Supplier<Message> call) {
    return new Command(
        Limit.GENERAL, false, () -> CompletableFuture.completedFuture(Stored.of(call.get())));
  }

  private static Command plain(@Nullable Limit limit, Runnable call) {
    return new Command(
        limit,
        false,
        () -> {
          call.run();
          return CompletableFuture.completedFuture(new Done());
        });
  }

  private static Draft draft(RequestObject frame) {
    return Drafts.read(frame, target(frame));
  }

  private static Target target(RequestObject frame) {
    if (!frame.has("to")) {
      if (frame.has("conversation_id")) return Target.conversation(conversation(frame));
      throw Refusal.invalid("conversation_id", "is required, unless a user's id is given as to");
    }
    if (frame.has("conversation_id")) {
      throw Refusal.invalid("to", "must not be given together with conversation_id");
    }
    return Target.user(new UserId(frame.id("to")));
  }

  private static ConversationId conversation(RequestObject frame) {
    return new ConversationId(frame.id("conversation_id"));
  }

  private static MessageId message(RequestObject frame) {
    return new MessageId(frame.id("message_id"));
  }
}
