package chat.parlor.application.internal.write;

import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Audience;
import chat.parlor.application.internal.notice.Notice;
import chat.parlor.application.storage.ConversationStore;
import chat.parlor.application.storage.MessageStore;
import chat.parlor.application.storage.MessageStore.ClientKey;
import chat.parlor.application.storage.NodeStore;
import chat.parlor.application.storage.Transaction;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One transaction, as the commands that share it see it. Each sees what the earlier ones did. */
public final class Batch extends Stores {
  private final Transaction transaction;
  private final Ledger ledger;
  private final Ids ids;
  private final Supplier<Instant> clock;
  private final Set<ConversationId> toLock = new HashSet<>();
  private final Set<ClientKey> toLookUp = new HashSet<>();
  private final Deque<Long> numbers = new ArrayDeque<>();
  private final List<Consumer<Audience>> announcements = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private int stepsLeft;

  Batch(Transaction transaction, Memory memory, Ids ids, Supplier<Instant> clock) {
    super(transaction);
    this.transaction = transaction;
    this.ids = ids;
    this.clock = clock;
    ledger = new Ledger(new Stores(transaction), memory);
  }

  /** While preparing: asks for a conversation's lock. */
  public void willChange(ConversationId conversation) {
    toLock.add(conversation);
  }

  /** While preparing: asks for {@link Ledger#sentWith} to know of this key. */
  public void willLookUp(ClientKey key) {
    toLookUp.add(key);
  }

  /** The way to change conversations, and their messages and memberships. */
  public Ledger ledger() {
    return ledger;
  }

  /** Finds only a conversation that this batch has locked. */
  @Override
  public Optional<Conversation> findConversation(ConversationId id) {
    return ledger.holds(id) ? Optional.of(ledger.conversation(id)) : Optional.empty();
  }

  @Override
  public ConversationStore conversations() {
    ledger.writeConversations();
    return super.conversations();
  }

  @Override
  public MessageStore messages() {
    ledger.writeMessages();
    return super.messages();
  }

  public Instant now() {
    return clock.get();
  }

  public UUID newId() {
    return ids.next(now());
  }

  /** Drawn under the locks and never kept for a later batch, so numbers rise with {@code seq}. */
  public long newNumber() {
    if (numbers.isEmpty()) numbers.addAll(transaction.drawNumbers(stepsLeft));
    return numbers.remove();
  }

  /** Tells the subscribers of every node once the batch is on disk, in the order of these calls. */
  public void announce(Notice notice) {
    notices.add(notice);
    onCommit(
        audience -> {
          audience.take(notice);
          audience.observers().tell(notice);
        });
  }

  /** Runs {@code work} on this node once the batch is on disk, in its place among the notices. */
  public void onCommit(Consumer<Audience> work) {
    announcements.add(work);
  }

  /**
   * While preparing a step of a background job: false if another node is amid one, and so has the
   * job in hand. Otherwise the step sees all that the others have done, and does none of it again.
   */
  public boolean takeTurn() {
    return !has(NodeStore.class) || nodes().takeTurn();
  }

  List<Notice> notices() {
    return notices;
  }

  /** Runs the jobs, and writes all that they changed. Refusals stay with their jobs. */
  void run(List<Job<?>> jobs) {
    jobs.forEach(job -> job.prepare(this));
    ledger.open(toLock, toLookUp);
    stepsLeft = jobs.size();
    for (var job : jobs) {
      job.apply();
      stepsLeft--;
    }
    ledger.writeMessages();
    ledger.writeConversations();
  }

  void announceTo(Audience audience) {
    announcements.forEach(announcement -> announcement.accept(audience));
  }
}
