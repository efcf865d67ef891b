package chat.parlor.dialects.internal.lair;

import chat.parlor.application.message.Target;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.internal.Query;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.Ids;
import chat.parlor.wire.internal.RequestObject;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a message goes: to a room, or to one user. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record TargetJson(String type, @Nullable UUID roomId, @Nullable UUID recipient) {
  private enum Type {
    ROOM,
    DIRECT_MESSAGE;

    Target of(UUID id) {
      return this == ROOM ? Target.room(new ConversationId(id)) : Target.user(new UserId(id));
    }
  }

  /** A saved note, which only another API can write, reads as a message to its author. */
  static TargetJson of(Message message) {
    if (message.isInRoom()) {
      return new TargetJson(Choices.name(Type.ROOM), message.conversationId().value(), null);
    }
    var recipient = message.receiverId().orElse(message.senderId());
    return new TargetJson(Choices.name(Type.DIRECT_MESSAGE), null, recipient.value());
  }

  /** The {@code target} of a request's body. */
  static Target in(RequestObject body) {
    var target = body.object("target");
    var names =
        Map.of("type", "target.type", "room_id", "target.room_id", "recipient", "target.recipient");
    return new FieldNames(names)
        .call(
            () -> {
              var type = target.choice("type", List.of(Type.values()));
              return type.of(target.id(type == Type.ROOM ? "room_id" : "recipient"));
            });
  }

  /** What {@code target_type} and {@code target_id} name. */
  static Target in(Query query) {
    Form.checkAll(() -> typeIn(query), () -> idIn(query));
    return typeIn(query).of(idIn(query));
  }

  private static Type typeIn(Query query) {
    return Choices.parse("target_type", required(query, "target_type"), List.of(Type.values()));
  }

  private static UUID idIn(Query query) {
    return Ids.parse("target_id", required(query, "target_id"));
  }

  private static String required(Query query, String name) {
    return query.text(name).orElseThrow(() -> Refusal.invalid(name, "is required"));
  }
}
