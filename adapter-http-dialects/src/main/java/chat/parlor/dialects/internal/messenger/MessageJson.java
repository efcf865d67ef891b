package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.message.Sent;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.message.Delivery;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Origin;
import chat.parlor.wire.internal.Choices;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A message, with numbers in place of ids. */
record MessageJson(
    long id,
    long chatId,
    long senderId,
    @Nullable Long replyToMessageId,
    @Nullable Long forwardedFromMessageId,
    String type,
    @Nullable String text,
    String deliveryStatus,
    @Nullable List<Integer> attachmentWaveform,
    Instant createdAt,
    Instant updatedAt) {

  static MessageJson of(Actor caller, Message message) {
    return all(caller, List.of(message)).get(0);
  }

  static List<MessageJson> all(Actor caller, List<Message> messages) {
    return all(caller, messages, caller.messages().deliveries(ids(messages.stream())));
  }

  /** What was sent just now has reached nobody, so only for a retry are the markers read. */
  static List<MessageJson> sent(Actor caller, List<Sent> outcomes) {
    var messages = outcomes.stream().map(Sent::message).toList();
    return outcomes.stream().anyMatch(Sent::isRetry)
        ? all(caller, messages)
        : all(caller, messages, Map.of());
  }

  static @Nullable String textOf(Message message) {
    return message.content().isEmpty() ? null : message.content();
  }

  private static List<MessageJson> all(
      Actor caller, List<Message> messages, Map<MessageId, Delivery> deliveries) {
    var numbers = MessageNumbers.of(caller, messages);
    return messages.stream()
        .map(
            message ->
                new MessageJson(
                    message.number(),
                    numbers.chat(message),
                    numbers.sender(message),
                    message.replyToId().map(numbers.sources()::get).orElse(null),
                    message
                        .forwardedFrom()
                        .map(Origin::messageId)
                        .map(numbers.sources()::get)
                        .orElse(null),
                    Choices.name(message.contentType()),
                    textOf(message),
                    Choices.name(deliveries.getOrDefault(message.id(), Delivery.SENT)),
                    waveformOf(message),
                    message.createdAt(),
                    message.editedAt().orElse(message.createdAt())))
        .toList();
  }

  private static List<MessageId> ids(Stream<Message> messages) {
    return messages.map(Message::id).toList();
  }

  private static @Nullable List<Integer> waveformOf(Message message) {
    return message.attachments().stream()
        .map(Attachment::waveform)
        .filter(points -> !points.isEmpty())
        .findFirst()
        .orElse(null);
  }
}
