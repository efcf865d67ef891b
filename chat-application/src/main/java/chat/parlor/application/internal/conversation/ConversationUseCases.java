package chat.parlor.application.internal.conversation;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Changes;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Conversations;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.conversation.SyncState;
import chat.parlor.application.conversation.Unread;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Pair;
import chat.parlor.domain.conversation.internal.Reader;
import chat.parlor.domain.conversation.internal.Signals;
import chat.parlor.domain.conversation.internal.ViewChange;
import chat.parlor.domain.message.internal.Author;
import chat.parlor.domain.user.UserId;
import java.util.Map;
import java.util.Optional;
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
    return core.read(stores -> views(stores).of(Sight.from(stores, stores.seat(id, user))));
  }

  @Override
  public Page<ConversationView> list(ConversationQuery query, PageRequest page) {
    var listing = new Listing(query, page);
    return core.read(stores -> listing.read(stores, core.hub(), user));
  }

  @Override
  public ConversationView direct(UserId other) {
    var pair = new Pair(user, other);
    var id =
        core.read(stores -> stores.conversations().findDirect(user, other))
            .orElseGet(() -> open(pair));
    var view = get(id);
    if (!view.ownView().isRemovedAt(view.conversation().lastSeq())) return view;
    changeView(id, Reader::restore);
    return get(id);
  }

  @Override
  public ConversationView saved() {
    return get(
        core.read(stores -> stores.conversations().findSaved(user))
            .orElseGet(
                () -> core.writer().run(user, Command.of(batch -> SavedNotes.open(batch, user)))));
  }

  @Override
  public Unread totalUnread() {
    return core.read(stores -> views(stores).totalUnread());
  }

  @Override
  public ConversationView setPreferences(ConversationId id, PreferenceUpdate update) {
    changeView(
        id,
        reader ->
            reader.prefer(
                update.muted().orElse(reader.view().isMuted()),
                update.archived().orElse(reader.view().isArchived()),
                update.pinned().orElse(reader.view().isPinned())));
    return get(id);
  }

  @Override
  public void clear(ConversationId id) {
    changeView(id, Reader::clear);
  }

  @Override
  public void remove(ConversationId id) {
    changeView(id, Reader::remove);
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
    core.read(
            stores -> {
              var seat = stores.seat(id, user);
              new Author(seat).requireVoice();
              Regards.requireHeard(stores, seat);
              if (!Signals.areCarriedBy(seat.conversation())) return Optional.<Notice>empty();
              return Optional.<Notice>of(
                  new Notice.Typing(
                      seat.membership(),
                      seat.conversation().rev(),
                      Regards.exposure(stores, user)));
            })
        .ifPresent(core.hub()::signal);
  }

  @Override
  public SyncState sync() {
    String epoch = core.epoch();
    var conversations = core.read(stores -> stores.conversations().ofMember(user));
    return new State(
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

  private void changeView(ConversationId id, Function<Reader, Optional<ViewChange>> rule) {
    core.change(user, id, batch -> OwnViews.change(batch, batch.seat(id, user), rule));
  }

  private record State(String epoch, Map<ConversationId, Long> revs) implements SyncState {}
}
