package chat.parlor.testkit;

import chat.parlor.application.storage.Storage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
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
    if (site == null) site = new Site(this::newStorage);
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
