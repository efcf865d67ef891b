package chat.parlor.application.internal;

import chat.parlor.application.storage.AccountStore;
import chat.parlor.application.storage.ConversationStore;
import chat.parlor.application.storage.LoginStore;
import chat.parlor.application.storage.MembershipStore;
import chat.parlor.application.storage.MessageStore;
import chat.parlor.application.storage.PresenceStore;
import chat.parlor.application.storage.ReceiptStore;
import chat.parlor.application.storage.SettingStore;
import chat.parlor.application.storage.Transaction;
import chat.parlor.application.storage.UserStore;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.room.internal.Visit;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;

/** The stores of one transaction, by name. */
public class Stores {
  private final Transaction transaction;

  public Stores(Transaction transaction) {
    this.transaction = transaction;
  }

  public SettingStore settings() {
    return store(SettingStore.class, "settings");
  }

  public UserStore users() {
    return store(UserStore.class, "users");
  }

  public PresenceStore presence() {
    return store(PresenceStore.class, "presence");
  }

  public AccountStore accounts() {
    return store(AccountStore.class, "accounts");
  }

  public LoginStore logins() {
    return store(LoginStore.class, "logins");
  }

  public ConversationStore conversations() {
    return store(ConversationStore.class, "conversations");
  }

  public MembershipStore memberships() {
    return store(MembershipStore.class, "memberships");
  }

  public MessageStore messages() {
    return store(MessageStore.class, "messages");
  }

  public ReceiptStore receipts() {
    return store(ReceiptStore.class, "receipts");
  }

  /** A user who must exist. */
  public final User user(UserId id) {
    return users().find(id).orElseThrow(Refusals::userNotFound);
  }

  /** A conversation that must exist. */
  public Conversation conversation(ConversationId id) {
    return conversations().find(id).orElseThrow(Refusals::conversationNotFound);
  }

  /** The access check for what only members may do. */
  public final Seat seat(ConversationId id, UserId user) {
    return Seat.of(conversation(id), memberships().find(id, user));
  }

  /** The access check for what is done at a room, by members and others. */
  public final Visit visit(ConversationId id, UserId user) {
    return new Visit(conversation(id), user, memberships().find(id, user));
  }

  private <S> S store(Class<S> port, String feature) {
    return transaction
        .store(port)
        .orElseThrow(() -> Refusals.unsupported("storage for " + feature));
  }
}
