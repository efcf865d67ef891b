package chat.parlor.application.internal.conversation;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.event.Commits;
import chat.parlor.application.event.Listener;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import java.util.List;
import java.util.Objects;

/** The host's sight of all conversations. */
public final class CommitUseCases implements Commits {
  private final Core core;

  public CommitUseCases(Core core) {
    this.core = core;
  }

  /** It goes through the writer, which refuses it once Parlor is closing. */
  @Override
  public Subscription subscribe(Listener listener) {
    var mailbox = core.hub().mailboxOfHost(Objects.requireNonNull(listener, "listener"));
    return core.writer()
        .run(
            null,
            Command.of(
                batch -> {
                  batch.onCommit(audience -> audience.observers().add(mailbox));
                  return mailbox;
                }));
  }

  @Override
  public Page<Conversation> conversations(PageRequest page) {
    long after = Slice.numberCursor(page).orElse(0L);
    return core.read(
        stores ->
            Slice.of(
                stores.conversations().all(after, Slice.fetchSize(page)),
                page,
                Conversation::number));
  }

  @Override
  public List<Message> messages(ConversationId conversation, long since, int limit) {
    CatchUp.check(since, limit);
    return core.read(
        stores ->
            Stamps.forAll(
                stores,
                stores
                    .messages()
                    .changedSince(reached(stores, conversation, since), since, 0, limit)));
  }

  @Override
  public List<Membership> memberships(ConversationId conversation, long since, int limit) {
    CatchUp.check(since, limit);
    return core.read(
        stores ->
            stores
                .memberships()
                .changedSince(reached(stores, conversation, since).id(), since, limit));
  }

  private static Conversation reached(Stores stores, ConversationId id, long rev) {
    var conversation = stores.conversation(id);
    if (rev > conversation.rev()) throw Refusals.cursorAhead(conversation.rev());
    return conversation;
  }
}
