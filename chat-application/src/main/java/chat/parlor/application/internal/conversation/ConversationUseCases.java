package chat.parlor.application.internal.conversation;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Changes;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Conversations;
import chat.parlor.application.conversation.SyncState;
import chat.parlor.application.event.Event;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Pair;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.user.UserId;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One user's conversations. */
public final class ConversationUseCases implements Conversations {
  private final Core core;
  private final UserId user;

  public ConversationUseCases(Core core, UserId user) {
    this.core = core;
    this.user = user;
  }

  @Override
  public ConversationView get(ConversationId id) {
    return core.read(stores -> views(stores).of(stores.seat(id, user)));
  }

  @Override
  public Page<ConversationView> list(ConversationQuery query, PageRequest page) {
    var after = page.cursor().map(Activity::parse);
    Function<Seat, Activity> activity = seat -> Activity.of(seat.conversation(), query.empty());
    return core.read(
        stores -> {
          var views = views(stores);
          var seats =
              views.seats().stream()
                  .filter(seat -> matches(query, seat.conversation()))
                  .filter(
                      seat -> after.isEmpty() || activity.apply(seat).compareTo(after.get()) > 0)
                  .sorted(Comparator.comparing(activity))
                  .toList();
          if (query.unreadOnly()) {
            var unread = views.unread(seats);
            seats =
                seats.stream()
                    .filter(seat -> unread.containsKey(seat.conversation().id()))
                    .toList();
          }
          return Slice.of(seats, page, activity::apply).as(views::of);
        });
  }

  @Override
  public ConversationView direct(UserId other) {
    var pair = new Pair(user, other);
    return get(
        core.read(stores -> stores.conversations().findDirect(user, other))
            .orElseGet(() -> open(pair)));
  }

  @Override
  public long totalUnread() {
    return core.read(
        stores -> {
          var views = views(stores);
          return views.unread(views.seats()).values().stream().mapToLong(Long::longValue).sum();
        });
  }

  @Override
  public void markRead(ConversationId id, long seq) {
    core.writer().run(user, Receipts.move(id, user, seat -> seat.read(seq)));
  }

  @Override
  public void markDelivered(ConversationId id, long seq) {
    core.writer().run(user, delivered(id, seq));
  }

  @Override
  public CompletableFuture<Void> markDeliveredAsync(ConversationId id, long seq) {
    return CompletableFuture.allOf(core.writer().submit(user, () -> delivered(id, seq)));
  }

  @Override
  public void typing(ConversationId id) {
    core.read(stores -> stores.seat(id, user));
    core.hub().update(audience -> audience.signal(id, user, new Event.Typing(id, user)));
  }

  @Override
  public SyncState sync() {
    String epoch = core.setting("epoch", () -> UUID.randomUUID().toString());
    var conversations = core.read(stores -> stores.conversations().ofMember(user));
    return new Revs(
        epoch,
        conversations.stream()
            .collect(Collectors.toUnmodifiableMap(Conversation::id, Conversation::rev)));
  }

  @Override
  public Changes changes(ConversationId id, long since, int limit) {
    CatchUp.check(since, limit);
    return core.read(
        stores -> CatchUp.read(stores, core.hub(), stores.seat(id, user), since, limit));
  }

  private ConversationId open(Pair pair) {
    return core.writer()
        .run(
            user,
            batch -> {
              var existing = Directs.willChange(batch, pair);
              return () -> existing.orElseGet(() -> Directs.open(batch, pair));
            });
  }

  private Command<Membership> delivered(ConversationId id, long seq) {
    return Receipts.move(id, user, seat -> seat.delivered(seq));
  }

  private Views views(Stores stores) {
    return new Views(stores, core.hub(), user);
  }

  private static boolean matches(ConversationQuery query, Conversation conversation) {
    return query.kind().map(conversation.kind()::equals).orElse(true)
        && (conversation.lastSeq() > 0 || query.empty() != ConversationQuery.Empty.OMITTED);
  }

  private record Revs(String epoch, Map<ConversationId, Long> revs) implements SyncState {}
}
