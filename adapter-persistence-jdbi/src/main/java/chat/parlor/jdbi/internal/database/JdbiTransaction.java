package chat.parlor.jdbi.internal.database;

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
import chat.parlor.jdbi.internal.account.JdbiAccounts;
import chat.parlor.jdbi.internal.account.JdbiLogins;
import chat.parlor.jdbi.internal.account.JdbiMailTokens;
import chat.parlor.jdbi.internal.account.JdbiSecondFactors;
import chat.parlor.jdbi.internal.admin.JdbiAdmin;
import chat.parlor.jdbi.internal.admin.JdbiErasures;
import chat.parlor.jdbi.internal.cluster.JdbiNodes;
import chat.parlor.jdbi.internal.conversation.JdbiConversations;
import chat.parlor.jdbi.internal.conversation.JdbiMemberships;
import chat.parlor.jdbi.internal.conversation.JdbiReceipts;
import chat.parlor.jdbi.internal.conversation.JdbiStaff;
import chat.parlor.jdbi.internal.conversation.JdbiUnread;
import chat.parlor.jdbi.internal.conversation.JdbiViews;
import chat.parlor.jdbi.internal.expiry.JdbiExpiry;
import chat.parlor.jdbi.internal.file.JdbiAttachments;
import chat.parlor.jdbi.internal.file.JdbiAvatars;
import chat.parlor.jdbi.internal.file.JdbiUploads;
import chat.parlor.jdbi.internal.message.JdbiCallouts;
import chat.parlor.jdbi.internal.message.JdbiMessages;
import chat.parlor.jdbi.internal.message.JdbiReactions;
import chat.parlor.jdbi.internal.message.JdbiReplies;
import chat.parlor.jdbi.internal.room.JdbiBans;
import chat.parlor.jdbi.internal.room.JdbiInvitations;
import chat.parlor.jdbi.internal.room.JdbiInviteLinks;
import chat.parlor.jdbi.internal.room.JdbiPurges;
import chat.parlor.jdbi.internal.search.JdbiSearch;
import chat.parlor.jdbi.internal.sql.Dialect;
import chat.parlor.jdbi.internal.sql.Plain;
import chat.parlor.jdbi.internal.user.JdbiPresence;
import chat.parlor.jdbi.internal.user.JdbiPrivacy;
import chat.parlor.jdbi.internal.user.JdbiUsers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One transaction, and the store for each port that this adapter serves. */
final class JdbiTransaction implements Transaction {
  private final Handle handle;
  private final Engine engine;
  private final Map<Class<?>, Optional<Object>> made = new HashMap<>();

  JdbiTransaction(Handle handle, Engine engine) {
    this.handle = handle;
    this.engine = engine;
  }

  @Override
  public <S> Optional<S> store(Class<S> port) {
    return made.computeIfAbsent(port, unused -> Optional.ofNullable(make(port))).map(port::cast);
  }

  @Override
  public List<Long> drawNumbers(int count) {
    var numbers = Plain.query(handle, engine.drawNumbers(), count, row -> row.getLong(1));
    return numbers.stream().sorted().toList();
  }

  private @Nullable Object make(Class<?> port) {
    if (port == MessageStore.class) return new JdbiMessages(handle, engine.dialect());
    if (port == ConversationStore.class) return new JdbiConversations(handle, engine.dialect());
    if (port == MembershipStore.class) return new JdbiMemberships(handle);
    if (port == ReceiptStore.class) return new JdbiReceipts(handle);
    if (port == ViewStore.class) return new JdbiViews(handle);
    if (port == UnreadStore.class) return new JdbiUnread(handle);
    if (port == StaffStore.class) return new JdbiStaff(handle);
    if (port == CalloutStore.class) return new JdbiCallouts(handle);
    if (port == ReplyStore.class) return new JdbiReplies(handle);
    if (port == ReactionStore.class) return new JdbiReactions(handle);
    if (port == BanStore.class) return new JdbiBans(handle);
    if (port == InvitationStore.class) return new JdbiInvitations(handle);
    if (port == InviteLinkStore.class) return new JdbiInviteLinks(handle);
    if (port == PurgeStore.class) return new JdbiPurges(handle, engine.dialect());
    if (port == ExpiryStore.class) return new JdbiExpiry(handle, engine.dialect());
    if (port == UserStore.class) return new JdbiUsers(handle, engine.dialect());
    if (port == PrivacyStore.class) return new JdbiPrivacy(handle);
    if (port == AdminStore.class) return new JdbiAdmin(handle, engine.dialect());
    if (port == ErasureStore.class) return new JdbiErasures(handle, engine.dialect());
    if (port == PresenceStore.class) return new JdbiPresence(handle);
    if (port == AccountStore.class) return handle.attach(JdbiAccounts.class);
    if (port == LoginStore.class) return new JdbiLogins(handle);
    if (port == UploadStore.class) return new JdbiUploads(handle, engine.dialect());
    if (port == AttachmentStore.class) return new JdbiAttachments(handle);
    if (port == AvatarStore.class) return new JdbiAvatars(handle);
    if (port == SearchStore.class) return new JdbiSearch(handle);
    if (port == MailTokenStore.class) return new JdbiMailTokens(handle);
    if (port == SecondFactorStore.class) return new JdbiSecondFactors(handle);
    if (port == NodeStore.class && engine.dialect() == Dialect.POSTGRESQL) {
      return new JdbiNodes(handle);
    }
    if (port == SettingStore.class) return new JdbiSettings(handle);
    return null;
  }
}
