package chat.parlor.application.internal.write;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.write.Memory.Known;
import chat.parlor.application.internal.write.Memory.Sender;
import chat.parlor.application.storage.MessageStore.Appended;
import chat.parlor.application.storage.MessageStore.ClientKey;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.MembershipChange;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.MessageChange;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The locked conversations of one batch, and the changes to them that are not written yet. Holding
 * those back lets a batch of any size cost the same few statements.
 */
public final class Ledger {
  private final Stores stores;
  private final Memory memory;
  private final Map<ConversationId, Known> locked = new HashMap<>();
  private final Map<ClientKey, MessageId> sent = new HashMap<>();
  private final Map<ConversationId, Conversation> advanced = new LinkedHashMap<>();
  private final List<Appended> appended = new ArrayList<>();
  private final List<Consumer<Watcher>> news = new ArrayList<>();
  private int sends;

  Ledger(Stores stores, Memory memory) {
    this.stores = stores;
    this.memory = memory;
  }

  /** Takes the locks, and then, with nobody able to add one, looks for earlier sends. */
  void open(Set<ConversationId> ids, Set<ClientKey> keys) {
    if (ids.isEmpty()) return;
    stores
        .conversations()
        .lock(ids)
        .forEach(
            (id, rev) -> {
              var known = memory.at(id, rev);
              locked.put(id, known != null ? known : memory.learn(stores.conversation(id)));
            });
    if (!keys.isEmpty()) sent.putAll(stores.messages().findByClientKeys(keys));
  }

  /** Whether the conversation was locked or created in this batch. */
  public boolean holds(ConversationId id) {
    return locked.containsKey(id);
  }

  /**
   * For a conversation that turned up only after the locks were taken. Failing the batch has it run
   * again, and lock the conversation in its proper order.
   */
  public void requireForeseen(ConversationId id) {
    if (!holds(id)) {
      throw new IllegalStateException("A conversation came up after the locks were taken.");
    }
  }

  /** A locked conversation, with the batch's changes so far. */
  Conversation conversation(ConversationId id) {
    return known(id).conversation;
  }

  /** The user's membership, for sending. Its markers may be out of date. */
  public Optional<Membership> sender(ConversationId id, UserId user) {
    var known = known(id);
    var sender = known.senders.get(user);
    if (sender != null) return Optional.of(sender.membership);
    var stored = stores.memberships().find(id, user);
    stored.ifPresent(
        membership ->
            memory.learn(known, new Sender(membership, stores.messages().sentCount(membership))));
    return stored;
  }

  /** The message that was sent with this key, in this batch or before. */
  public Optional<MessageId> sentWith(ClientKey key) {
    return Optional.ofNullable(sent.get(key));
  }

  public void create(Conversation conversation) {
    stores.conversations().insert(conversation);
    locked.put(conversation.id(), memory.learn(conversation));
  }

  /** Adds a message, whose {@link #sender} has been asked for. */
  public void append(MessageChange change) {
    var message = change.message();
    var sender =
        Objects.requireNonNull(moveOn(change.conversation()).senders.get(message.senderId()));
    appended.add(
        new Appended(change.conversation(), sender.membership, message, ++sender.sentCount));
    sends++;
    news.add(watcher -> watcher.sent(change.conversation().number(), message.seq()));
    message
        .clientId()
        .ifPresent(
            key ->
                sent.put(
                    new ClientKey(message.conversationId(), message.senderId(), key),
                    message.id()));
  }

  /** Notes a {@code rev} that was taken for a change which is stored elsewhere. */
  public void advance(Conversation conversation) {
    moveOn(conversation);
  }

  /** Stores new settings. */
  public void edit(Conversation conversation) {
    advance(conversation);
    stores.conversations().saveSettings(conversation);
  }

  /** From here on the conversation does not exist, for the rest of this batch too. */
  public void delete(ConversationId id) {
    writeMessages();
    long number = conversation(id).number();
    news.add(watcher -> watcher.revised(number));
    locked.remove(id);
    advanced.remove(id);
    stores.purges().markDeleted(id);
  }

  public void revise(MessageChange change) {
    advance(change.conversation());
    stores.messages().revise(change.message());
    if (change.message().editedAt().isPresent() || change.message().deletedAt().isPresent()) {
      news.add(watcher -> watcher.revised(change.conversation().number()));
    }
  }

  public void save(MembershipChange change) {
    var sender = moveOn(change.conversation()).senders.get(change.membership().userId());
    if (sender != null) sender.membership = change.membership();
    stores.memberships().save(change.membership());
  }

  /** How many messages were added. */
  int sends() {
    return sends;
  }

  /** Says where text has changed. For after the commit. */
  void tell(Watcher watcher) {
    news.forEach(item -> item.accept(watcher));
  }

  void writeMessages() {
    if (appended.isEmpty()) return;
    stores.messages().append(appended);
    appended.clear();
  }

  void writeConversations() {
    if (advanced.isEmpty()) return;
    stores.conversations().advance(advanced.values());
    advanced.clear();
  }

  private Known moveOn(Conversation conversation) {
    var known = known(conversation.id());
    known.conversation = conversation;
    advanced.put(conversation.id(), conversation);
    return known;
  }

  private Known known(ConversationId id) {
    var known = locked.get(id);
    if (known == null) throw Refusals.conversationNotFound();
    return known;
  }
}
