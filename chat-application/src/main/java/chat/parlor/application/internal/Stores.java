package chat.parlor.application.internal;

import chat.parlor.application.storage.AccountStore;
import chat.parlor.application.storage.AdminStore;
import chat.parlor.application.storage.AttachmentStore;
import chat.parlor.application.storage.AvatarStore;
import chat.parlor.application.storage.BanStore;
import chat.parlor.application.storage.CalloutStore;
import chat.parlor.application.storage.ConversationStore;
import chat.parlor.application.storage.ErasureStore;
import chat.parlor.application.storage.ExpiryStore;
import chat.parlor.application.storage.InvitationStore;
import chat.parlor.application.storage.InviteLinkStore;
import chat.parlor.application.storage.LoginStore;
import chat.parlor.application.storage.MailTokenStore;
import chat.parlor.application.storage.MembershipStore;
import chat.parlor.application.storage.MessageStore;
import chat.parlor.application.storage.NodeStore;
import chat.parlor.application.storage.PresenceStore;
import chat.parlor.application.storage.PrivacyStore;
import chat.parlor.application.storage.PurgeStore;
import chat.parlor.application.storage.ReactionStore;
import chat.parlor.application.storage.ReceiptStore;
import chat.parlor.application.storage.ReplyStore;
import chat.parlor.application.storage.SearchStore;
import chat.parlor.application.storage.SecondFactorStore;
import chat.parlor.application.storage.SettingStore;
import chat.parlor.application.storage.StaffStore;
import chat.parlor.application.storage.Transaction;
import chat.parlor.application.storage.UnreadStore;
import chat.parlor.application.storage.UploadStore;
import chat.parlor.application.storage.UserStore;
import chat.parlor.application.storage.ViewStore;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.room.internal.Staff;
import chat.parlor.domain.room.internal.Visit;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The stores of one transaction, by name. */
public class Stores {
  /**
   * The stores that one change may write to together. Were one missing, half of it would be stored.
   */
  private static final List<Class<?>> REQUIRED =
      List.of(
          SettingStore.class,
          UserStore.class,
          PresenceStore.class,
          PrivacyStore.class,
          AdminStore.class,
          ErasureStore.class,
          ConversationStore.class,
          MembershipStore.class,
          StaffStore.class,
          BanStore.class,
          InvitationStore.class,
          InviteLinkStore.class,
          PurgeStore.class,
          MessageStore.class,
          ReceiptStore.class,
          ViewStore.class,
          UnreadStore.class,
          CalloutStore.class,
          ReplyStore.class,
          ReactionStore.class);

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

  public MailTokenStore mailTokens() {
    return store(MailTokenStore.class, "mailed links");
  }

  public SecondFactorStore secondFactors() {
    return store(SecondFactorStore.class, "second factors");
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

  public SearchStore search() {
    return store(SearchStore.class, "search");
  }

  public ReceiptStore receipts() {
    return store(ReceiptStore.class, "receipts");
  }

  public ViewStore views() {
    return store(ViewStore.class, "own views");
  }

  public UnreadStore unread() {
    return store(UnreadStore.class, "unread counts");
  }

  public CalloutStore callouts() {
    return store(CalloutStore.class, "mentions");
  }

  public ReplyStore replies() {
    return store(ReplyStore.class, "replies");
  }

  public ReactionStore reactions() {
    return store(ReactionStore.class, "reactions");
  }

  public BanStore bans() {
    return store(BanStore.class, "bans");
  }

  public StaffStore staff() {
    return store(StaffStore.class, "the staff of rooms");
  }

  public InvitationStore invitations() {
    return store(InvitationStore.class, "invitations");
  }

  public InviteLinkStore inviteLinks() {
    return store(InviteLinkStore.class, "invite links");
  }

  public PurgeStore purges() {
    return store(PurgeStore.class, "deleting rooms");
  }

  public ExpiryStore expired() {
    return store(ExpiryStore.class, "sweeping");
  }

  public UploadStore uploads() {
    return store(UploadStore.class, "files");
  }

  public AttachmentStore attachments() {
    return store(AttachmentStore.class, "files");
  }

  public AvatarStore avatars() {
    return store(AvatarStore.class, "avatars");
  }

  public NodeStore nodes() {
    return store(NodeStore.class, "clusters");
  }

  /** Stops a start on a storage that lacks any of the stores that every Parlor needs. */
  public final void requireCore() {
    var missing = REQUIRED.stream().filter(port -> !has(port)).map(Class::getSimpleName).toList();
    if (!missing.isEmpty()) {
      throw new IllegalStateException("The storage lacks " + String.join(", ", missing) + ".");
    }
  }

  /** Whether the storage serves this port, for tidying up after a feature that it may lack. */
  public final boolean has(Class<?> port) {
    return transaction.store(port).isPresent();
  }

  public PrivacyStore privacy() {
    return store(PrivacyStore.class, "privacy");
  }

  public AdminStore admin() {
    return store(AdminStore.class, "administration");
  }

  public ErasureStore erasures() {
    return store(ErasureStore.class, "deleting users");
  }

  /** A user who must exist, and not be deleted. */
  public final User user(UserId id) {
    return users().find(id).filter(user -> !user.isDeleted()).orElseThrow(Refusals::userNotFound);
  }

  /** A user's account. Empty too where the storage keeps none. */
  public final Optional<Account> account(UserId user) {
    return has(AccountStore.class) ? accounts().find(user) : Optional.empty();
  }

  /** A message that must exist. This checks no access. */
  public final Message message(MessageId id) {
    return messages().find(id).orElseThrow(Refusals::messageNotFound);
  }

  public Optional<Conversation> findConversation(ConversationId id) {
    return conversations().find(id);
  }

  /** A conversation that must exist. */
  public final Conversation conversation(ConversationId id) {
    return findConversation(id).orElseThrow(Refusals::conversationNotFound);
  }

  /** The user's seat in each conversation that they are in, in any order. */
  public final List<Seat> seats(UserId user) {
    var conversations = conversations().ofMember(user);
    if (conversations.isEmpty()) return List.of();
    var memberships =
        memberships().ofUser(user).stream()
            .collect(Collectors.toMap(Membership::conversationId, membership -> membership));
    // Outside a snapshot, another node may end a membership between the two queries.
    return conversations.stream()
        .filter(conversation -> memberships.containsKey(conversation.id()))
        .map(
            conversation ->
                Seat.of(conversation, Optional.ofNullable(memberships.get(conversation.id()))))
        .toList();
  }

  /** The access check for what only members may do. */
  public final Seat seat(ConversationId id, UserId user) {
    return Seat.of(conversation(id), memberships().find(id, user));
  }

  /** The access check for what is done at a room, by members and others. */
  public final Visit visit(ConversationId id, UserId user) {
    return new Visit(conversation(id), user, memberships().find(id, user));
  }

  /** The access check for what only a room's owner and admins may do. */
  public final Staff staffSeat(ConversationId id, UserId user) {
    return new Staff(visit(id, user).seat());
  }

  private <S> S store(Class<S> port, String feature) {
    return transaction
        .store(port)
        .orElseThrow(() -> Refusals.unsupported("storage for " + feature));
  }
}
