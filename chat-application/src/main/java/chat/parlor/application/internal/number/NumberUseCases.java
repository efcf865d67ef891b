package chat.parlor.application.internal.number;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.number.Numbers;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.Origin;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers and ids, as far as one user may know of them. */
public final class NumberUseCases implements Numbers {
  private final Core core;
  private final UserId user;

  public NumberUseCases(Core core, UserId user) {
    this.core = core;
    this.user = user;
  }

  @Override
  public UserId user(long number) {
    var id = users(List.of(number)).get(number);
    if (id == null) throw Refusals.userNotFound();
    return id;
  }

  @Override
  public Map<Long, UserId> users(Collection<Long> numbers) {
    var found = core.read(stores -> stores.users().idsOf(numbers));
    var inOrder = new LinkedHashMap<Long, UserId>();
    numbers.stream().filter(found::containsKey).forEach(one -> inOrder.put(one, found.get(one)));
    return Collections.unmodifiableMap(inOrder);
  }

  @Override
  public ConversationId conversation(long number) {
    return core.read(
        stores ->
            stores
                .conversations()
                .findByNumber(number)
                .filter(found -> Seat.canSee(found, membership(stores, found)))
                .orElseThrow(Refusals::conversationNotFound)
                .id());
  }

  @Override
  public MessageId message(long number) {
    return core.read(
        stores -> {
          var message = stores.messages().findByNumber(number);
          return Sight.of(stores, user, message.orElseThrow(Refusals::messageNotFound))
              .message()
              .id();
        });
  }

  @Override
  public Map<ConversationId, Long> ofConversations(Collection<ConversationId> ids) {
    return core.read(
        stores -> {
          var own =
              stores.memberships().ofUser(user).stream()
                  .collect(Collectors.toMap(Membership::conversationId, membership -> membership));
          return stores.conversations().findAll(Set.copyOf(ids)).stream()
              .filter(found -> Seat.canSee(found, Optional.ofNullable(own.get(found.id()))))
              .collect(Collectors.toUnmodifiableMap(Conversation::id, Conversation::number));
        });
  }

  @Override
  public Map<MessageId, Long> ofSources(Collection<MessageId> ids) {
    return core.read(
        stores -> {
          var derived =
              stores.messages().findAll(Set.copyOf(ids)).stream()
                  .filter(message -> sources(message).findAny().isPresent())
                  .toList();
          var sources =
              Sight.readable(stores, user, derived).stream()
                  .map(Sight.Of::message)
                  .flatMap(NumberUseCases::sources)
                  .collect(Collectors.toSet());
          return stores.messages().findAll(sources).stream()
              .collect(Collectors.toUnmodifiableMap(Message::id, Message::number));
        });
  }

  @Override
  public long lastSeqBelow(ConversationId conversation, long number) {
    return core.read(
        stores ->
            stores.messages().lastSeqBelow(stores.seat(conversation, user).conversation(), number));
  }

  @Override
  public OptionalLong ofSeq(ConversationId conversation, long seq) {
    return core.read(
        stores ->
            stores
                .messages()
                .range(stores.seat(conversation, user).conversation(), seq, seq)
                .stream()
                .mapToLong(Message::number)
                .findAny());
  }

  private Optional<Membership> membership(Stores stores, Conversation conversation) {
    return stores.memberships().find(conversation.id(), user);
  }

  private static Stream<MessageId> sources(Message message) {
    return Stream.concat(
        message.replyToId().stream(), message.forwardedFrom().map(Origin::messageId).stream());
  }
}
