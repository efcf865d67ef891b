package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.conversation.Stamps;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.notice.Notice.MessageChanged.Kind;
import chat.parlor.application.internal.write.Batch;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.message.internal.Pinner;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Pinned messages. A conversation has few, so they are read whole. */
final class Pins {
  private Pins() {}

  static Command<Message> pin(UserId user, ConversationId conversation, MessageId id) {
    return change(
        user,
        conversation,
        id,
        (batch, pinner, seen) -> {
          var pinned = batch.messages().pinned(seen.sight().conversation());
          return pinner.pin(
              seen.requireVisible().message(),
              pinned,
              seen.sight().visible(pinned).size(),
              batch.now());
        });
  }

  static Command<Message> pinAsLatest(UserId user, ConversationId conversation, MessageId id) {
    return change(
        user,
        conversation,
        id,
        (batch, pinner, seen) -> {
          var message = seen.requireVisible().message();
          var pinned = batch.messages().pinned(seen.sight().conversation());
          // Tried first, so that a refusal comes before any write.
          var change = pinner.pinAsLatest(message, pinned, batch.now());
          var dropped =
              Pinner.displaced(message, seen.sight().visible(pinned)).flatMap(pinner::unpin);
          if (dropped.isEmpty()) return change;
          Revisions.publish(batch, dropped.get(), Kind.UPDATED);
          // That took a rev, so the seat is read anew.
          return new Pinner(batch.seat(conversation, user))
              .pinAsLatest(message, pinned, batch.now());
        });
  }

  /** Hiding a message does not cost the right to unpin it for everyone. */
  static Command<Message> unpin(UserId user, ConversationId conversation, MessageId id) {
    return change(user, conversation, id, (batch, pinner, seen) -> pinner.unpin(seen.message()));
  }

  /** Gives how many there were. */
  static Command<Integer> unpinAll(UserId user, ConversationId conversation) {
    return Command.in(
        conversation,
        batch -> {
          var seat = new Pinner(batch.seat(conversation, user)).seat();
          Regards.requireHeard(batch, seat);
          var pinned = batch.messages().pinned(seat.conversation());
          for (var message : pinned) {
            // Each takes a rev, so the seat is read anew.
            new Pinner(batch.seat(conversation, user))
                .unpin(message)
                .ifPresent(change -> Revisions.publish(batch, change, Kind.UPDATED));
          }
          return pinned.size();
        });
  }

  static Map<ConversationId, Message> latest(Stores stores, UserId user, Set<ConversationId> ids) {
    var candidates = stores.messages().latestPinned(stores.conversations().findAll(ids));
    var latest = new ArrayList<Message>();
    Sight.readable(stores, user, candidates).forEach(seen -> latest.add(seen.message()));
    var found = latest.stream().map(Message::id).collect(Collectors.toSet());
    for (var candidate : candidates) {
      if (found.contains(candidate.id())) continue;
      // Only where the latest is out of the user's sight are the others read.
      var pinned = stores.messages().pinned(stores.conversation(candidate.conversationId()));
      Sight.readable(stores, user, pinned).stream()
          .map(Sight.Of::message)
          .max(Comparator.comparingLong(Pins::order))
          .ifPresent(latest::add);
    }
    return Stamps.forUser(stores, user, latest).stream()
        .collect(Collectors.toUnmodifiableMap(Message::conversationId, message -> message));
  }

  static Page<Message> page(Stores stores, Sight sight, PageRequest page) {
    long before = Slice.numberCursor(page).orElse(Long.MAX_VALUE);
    var pinned =
        sight.visible(stores.messages().pinned(sight.conversation())).stream()
            .filter(message -> order(message) < before)
            .sorted(Comparator.comparingLong(Pins::order).reversed())
            .toList();
    return Slice.of(pinned, page, Pins::order).as(sight::stamp);
  }

  private static long order(Message message) {
    return Slice.micros(message.pinnedAt().orElseThrow());
  }

  private static Command<Message> change(
      UserId user, ConversationId conversation, MessageId id, Rule rule) {
    return Command.in(
        conversation,
        batch -> {
          var pinner = new Pinner(batch.seat(conversation, user));
          Regards.requireHeard(batch, pinner.seat());
          var message = batch.message(id);
          if (!message.conversationId().equals(conversation)) throw Refusals.messageNotFound();
          var seen = new Sight.Of(Sight.from(batch, pinner.seat()), message);
          return Revisions.store(batch, seen, rule.apply(batch, pinner, seen), Kind.UPDATED);
        });
  }

  @FunctionalInterface
  private interface Rule {
    Optional<MessageChange> apply(Batch batch, Pinner pinner, Sight.Of seen);
  }
}
