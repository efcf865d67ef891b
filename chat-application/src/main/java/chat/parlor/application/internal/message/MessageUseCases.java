package chat.parlor.application.internal.message;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.conversation.OwnViews;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.conversation.Stamps;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.file.Filing;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.HistoryQuery;
import chat.parlor.application.message.Messages;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Delivery;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Content;
import chat.parlor.domain.message.internal.Emoji;
import chat.parlor.domain.user.UserId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Messages, for one user. */
public final class MessageUseCases implements Messages {
  private final Core core;
  private final Filing filing;
  private final SendOrder order;
  private final HouseRules rules;
  private final UserId user;

  public MessageUseCases(Core core, Filing filing, SendOrder order, HouseRules rules, UserId user) {
    this.core = core;
    this.filing = filing;
    this.order = order;
    this.rules = rules;
    this.user = user;
  }

  @Override
  public Sent send(Draft draft) {
    var send = new Send(user, draft, rules);
    return order.run(user, () -> send.command(core, filing));
  }

  @Override
  public CompletableFuture<Sent> sendAsync(Draft draft) {
    try {
      var send = new Send(user, draft, rules);
      return order.submit(user, send.waitsFor(filing), () -> send.command(core, filing));
    } catch (Refusal refusal) {
      return CompletableFuture.failedFuture(refusal);
    }
  }

  @Override
  public List<Sent> forward(Forward forward) {
    return write(new Forwarding(user, forward).command(core, rules.vetting()));
  }

  @Override
  public Message get(MessageId id) {
    return core.read(
        stores ->
            Stamps.forUser(stores, user, Sight.of(stores, user, id).requireVisible().message()));
  }

  @Override
  public Message edit(MessageId id, String content) {
    return write(
        Revisions.edit(
            user, id, Revisions.vet(core, rules.vetting(), user, id, new Content(content))));
  }

  @Override
  public Message delete(MessageId id) {
    return write(Revisions.delete(user, id, core.releases(), false));
  }

  @Override
  public Message deleteOwn(MessageId id) {
    return write(Revisions.delete(user, id, core.releases(), true));
  }

  @Override
  public void hide(MessageId id) {
    write(Revisions.of(user, id, OwnViews::hide));
  }

  @Override
  public Page<Message> history(Target target, HistoryQuery query, PageRequest page) {
    return core.read(
        stores ->
            Targets.find(stores, target, user)
                .map(seat -> History.page(stores, Sight.from(stores, seat), query, page))
                .orElseGet(() -> Slice.empty(page)));
  }

  @Override
  public Page<Message> thread(MessageId root, PageRequest page) {
    return core.read(
        stores -> Replies.page(stores, Sight.of(stores, user, root).requireVisible(), page));
  }

  @Override
  public Message react(MessageId id, String emoji) {
    return write(Reactions.add(user, id, new Emoji(emoji)));
  }

  @Override
  public Message unreact(MessageId id, String emoji) {
    return write(Reactions.remove(user, id, new Emoji(emoji)));
  }

  @Override
  public Message toggleReaction(MessageId id, String emoji) {
    return write(Reactions.toggle(user, id, new Emoji(emoji)));
  }

  @Override
  public Message pin(ConversationId conversation, MessageId id) {
    return write(Pins.pin(user, conversation, id));
  }

  @Override
  public Message pinAsLatest(ConversationId conversation, MessageId id) {
    return write(Pins.pinAsLatest(user, conversation, id));
  }

  @Override
  public Message unpin(ConversationId conversation, MessageId id) {
    return write(Pins.unpin(user, conversation, id));
  }

  @Override
  public void unpinAll(ConversationId conversation) {
    write(Pins.unpinAll(user, conversation));
  }

  @Override
  public Page<Message> pins(ConversationId conversation, PageRequest page) {
    return core.read(
        stores -> Pins.page(stores, Sight.from(stores, stores.seat(conversation, user)), page));
  }

  @Override
  public Map<ConversationId, Message> latestPins(Collection<ConversationId> conversations) {
    return core.read(stores -> Pins.latest(stores, user, Set.copyOf(conversations)));
  }

  @Override
  public Map<MessageId, Delivery> deliveries(Collection<MessageId> ids) {
    return core.read(stores -> Deliveries.of(stores, user, ids));
  }

  private <T> T write(Command<T> command) {
    return core.writer().run(user, command);
  }
}
