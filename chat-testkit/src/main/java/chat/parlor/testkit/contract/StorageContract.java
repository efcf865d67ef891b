package chat.parlor.testkit.contract;

import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.internal.account.AccountRemovalBehaviour;
import chat.parlor.testkit.internal.account.EmailBehaviour;
import chat.parlor.testkit.internal.account.ExpiryBehaviour;
import chat.parlor.testkit.internal.account.GuessingBehaviour;
import chat.parlor.testkit.internal.account.IdentityBehaviour;
import chat.parlor.testkit.internal.account.LoginBehaviour;
import chat.parlor.testkit.internal.account.MailingBehaviour;
import chat.parlor.testkit.internal.account.OwnLoginsBehaviour;
import chat.parlor.testkit.internal.account.PasswordBehaviour;
import chat.parlor.testkit.internal.account.RegistrationBehaviour;
import chat.parlor.testkit.internal.account.RenewableLoginBehaviour;
import chat.parlor.testkit.internal.account.SecondFactorBehaviour;
import chat.parlor.testkit.internal.admin.AdministrationBehaviour;
import chat.parlor.testkit.internal.admin.SiteBanBehaviour;
import chat.parlor.testkit.internal.admin.WholeSiteBehaviour;
import chat.parlor.testkit.internal.conversation.ConversationListBehaviour;
import chat.parlor.testkit.internal.conversation.DeliveryBehaviour;
import chat.parlor.testkit.internal.conversation.DirectBehaviour;
import chat.parlor.testkit.internal.conversation.NotificationBehaviour;
import chat.parlor.testkit.internal.conversation.NumberBehaviour;
import chat.parlor.testkit.internal.conversation.OffsetBehaviour;
import chat.parlor.testkit.internal.conversation.OwnViewBehaviour;
import chat.parlor.testkit.internal.conversation.UnreadBehaviour;
import chat.parlor.testkit.internal.event.CatchUpBehaviour;
import chat.parlor.testkit.internal.event.CommitsBehaviour;
import chat.parlor.testkit.internal.event.PresenceBehaviour;
import chat.parlor.testkit.internal.event.SignalBehaviour;
import chat.parlor.testkit.internal.event.SubscriptionBehaviour;
import chat.parlor.testkit.internal.file.AttachmentBehaviour;
import chat.parlor.testkit.internal.file.DirectUploadBehaviour;
import chat.parlor.testkit.internal.file.FileKeepingBehaviour;
import chat.parlor.testkit.internal.file.UploadBehaviour;
import chat.parlor.testkit.internal.message.CooldownBehaviour;
import chat.parlor.testkit.internal.message.ForwardBehaviour;
import chat.parlor.testkit.internal.message.HidingBehaviour;
import chat.parlor.testkit.internal.message.HistoryBehaviour;
import chat.parlor.testkit.internal.message.HookBehaviour;
import chat.parlor.testkit.internal.message.MentionBehaviour;
import chat.parlor.testkit.internal.message.PinBehaviour;
import chat.parlor.testkit.internal.message.ReactionBehaviour;
import chat.parlor.testkit.internal.message.RetryBehaviour;
import chat.parlor.testkit.internal.message.RevisionBehaviour;
import chat.parlor.testkit.internal.message.SendBehaviour;
import chat.parlor.testkit.internal.message.ThreadBehaviour;
import chat.parlor.testkit.internal.permission.PermissionBehaviour;
import chat.parlor.testkit.internal.room.ChannelBehaviour;
import chat.parlor.testkit.internal.room.InvitationBehaviour;
import chat.parlor.testkit.internal.room.InviteLinkBehaviour;
import chat.parlor.testkit.internal.room.MemberBehaviour;
import chat.parlor.testkit.internal.room.RoomBehaviour;
import chat.parlor.testkit.internal.room.RoomDeletionBehaviour;
import chat.parlor.testkit.internal.room.RoomDirectoryBehaviour;
import chat.parlor.testkit.internal.room.RoomSettingsBehaviour;
import chat.parlor.testkit.internal.room.StaffBehaviour;
import chat.parlor.testkit.internal.room.SuccessionBehaviour;
import chat.parlor.testkit.internal.runtime.IsolationBehaviour;
import chat.parlor.testkit.internal.runtime.LifecycleBehaviour;
import chat.parlor.testkit.internal.runtime.RaceBehaviour;
import chat.parlor.testkit.internal.search.SearchBehaviour;
import chat.parlor.testkit.internal.site.Site;
import chat.parlor.testkit.internal.user.BlockBehaviour;
import chat.parlor.testkit.internal.user.ContactBehaviour;
import chat.parlor.testkit.internal.user.ErasureBehaviour;
import chat.parlor.testkit.internal.user.PeopleBehaviour;
import chat.parlor.testkit.internal.user.ProfileBehaviour;
import chat.parlor.testkit.internal.user.ReachBehaviour;
import chat.parlor.testkit.internal.user.UserBehaviour;
import chat.parlor.testkit.internal.user.UserDeletionBehaviour;
import chat.parlor.testkit.internal.user.VisibilityBehaviour;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * Everything that Parlor promises, as JUnit tests. Extend it to hold a storage to them:
 *
 * <pre>{@code
 * class MyStorageTest extends StorageContract {
 *   protected Storage newStorage(Workspace workspace) {
 *     return MyStorage.in(workspace.newDirectory());
 *   }
 * }
 * }</pre>
 *
 * <p>The system property {@code parlor.long=true} makes the races ten times as long. {@link
 * StorageProperties} adds random histories.
 */
@ExtendWith(SiteResolver.class)
@Isolated("It counts the JVM's threads")
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
public abstract class StorageContract {
  private @Nullable Site site;

  /** For subclasses. */
  protected StorageContract() {}

  /**
   * A new, empty storage that shares nothing with earlier ones. It must keep its data when one
   * Parlor closes and another is built on it.
   */
  protected abstract Storage newStorage(Workspace workspace);

  final Site site() {
    if (site == null) site = new Site(scratch -> newStorage(new Workspace(scratch)));
    return site;
  }

  @AfterAll
  final void closeSite() {
    if (site != null) site.close();
  }

  @Nested
  class Users extends UserBehaviour {}

  @Nested
  class People extends PeopleBehaviour {}

  @Nested
  class Numbering extends NumberBehaviour {}

  @Nested
  class Offsets extends OffsetBehaviour {}

  @Nested
  class Registering extends RegistrationBehaviour {}

  @Nested
  class Logins extends LoginBehaviour {}

  @Nested
  class RenewableLogins extends RenewableLoginBehaviour {}

  @Nested
  class OwnLogins extends OwnLoginsBehaviour {}

  @Nested
  class Emails extends EmailBehaviour {}

  @Nested
  class PasswordChanges extends PasswordBehaviour {}

  @Nested
  class Mailing extends MailingBehaviour {}

  @Nested
  class SecondFactors extends SecondFactorBehaviour {}

  @Nested
  class Guessing extends GuessingBehaviour {}

  @Nested
  class Identity extends IdentityBehaviour {}

  @Nested
  class Cooldown extends CooldownBehaviour {}

  @Nested
  class Hooks extends HookBehaviour {}

  @Nested
  class AllCommits extends CommitsBehaviour {}

  @Nested
  class Rooms extends RoomBehaviour {}

  @Nested
  class RoomDirectory extends RoomDirectoryBehaviour {}

  @Nested
  class Members extends MemberBehaviour {}

  @Nested
  class RoomSettings extends RoomSettingsBehaviour {}

  @Nested
  class Channels extends ChannelBehaviour {}

  @Nested
  class Staff extends StaffBehaviour {}

  @Nested
  class Invitations extends InvitationBehaviour {}

  @Nested
  class InviteLinks extends InviteLinkBehaviour {}

  @Nested
  class DeletingRooms extends RoomDeletionBehaviour {}

  @Nested
  class Sending extends SendBehaviour {}

  @Nested
  class Revising extends RevisionBehaviour {}

  @Nested
  class Retries extends RetryBehaviour {}

  @Nested
  class History extends HistoryBehaviour {}

  @Nested
  class DirectMessages extends DirectBehaviour {}

  @Nested
  class Unread extends UnreadBehaviour {}

  @Nested
  class ConversationLists extends ConversationListBehaviour {}

  @Nested
  class OwnViews extends OwnViewBehaviour {}

  @Nested
  class Hiding extends HidingBehaviour {}

  @Nested
  class Threads extends ThreadBehaviour {}

  @Nested
  class Forwards extends ForwardBehaviour {}

  @Nested
  class Reactions extends ReactionBehaviour {}

  @Nested
  class Pins extends PinBehaviour {}

  @Nested
  class Deliveries extends DeliveryBehaviour {}

  @Nested
  class Mentions extends MentionBehaviour {}

  @Nested
  class Notifications extends NotificationBehaviour {}

  @Nested
  class CatchingUp extends CatchUpBehaviour {}

  @Nested
  class Searching extends SearchBehaviour {}

  @Nested
  class Subscriptions extends SubscriptionBehaviour {}

  @Nested
  class Signals extends SignalBehaviour {}

  @Nested
  class Presence extends PresenceBehaviour {}

  @Nested
  class Uploading extends UploadBehaviour {}

  @Nested
  class UploadingDirectly extends DirectUploadBehaviour {}

  @Nested
  class Attaching extends AttachmentBehaviour {}

  @Nested
  class KeepingFiles extends FileKeepingBehaviour {}

  @Nested
  class Profiles extends ProfileBehaviour {}

  @Nested
  class ContactsAndBlocks extends ContactBehaviour {}

  @Nested
  class Visibility extends VisibilityBehaviour {}

  @Nested
  class Reach extends ReachBehaviour {}

  @Nested
  class Blocking extends BlockBehaviour {}

  @Nested
  class DeletingUsers extends UserDeletionBehaviour {}

  @Nested
  class Erasing extends ErasureBehaviour {}

  @Nested
  class RemovingAccounts extends AccountRemovalBehaviour {}

  @Nested
  class Succession extends SuccessionBehaviour {}

  @Nested
  class Administering extends AdministrationBehaviour {}

  @Nested
  class SiteBans extends SiteBanBehaviour {}

  @Nested
  class WholeSites extends WholeSiteBehaviour {}

  @Nested
  class Expiring extends ExpiryBehaviour {}

  @Nested
  class Lifecycle extends LifecycleBehaviour {}

  @Nested
  class Races extends RaceBehaviour {}

  @Nested
  class Isolation extends IsolationBehaviour {}

  @Nested
  class Permissions extends PermissionBehaviour {}
}
