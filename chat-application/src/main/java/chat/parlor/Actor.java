package chat.parlor;

import chat.parlor.application.account.OwnAccount;
import chat.parlor.application.admin.Administration;
import chat.parlor.application.conversation.Conversations;
import chat.parlor.application.event.Listener;
import chat.parlor.application.event.Subscription;
import chat.parlor.application.event.SubscriptionOptions;
import chat.parlor.application.file.Attachments;
import chat.parlor.application.file.Uploads;
import chat.parlor.application.internal.account.AccountUseCases;
import chat.parlor.application.internal.admin.AdministrationUseCases;
import chat.parlor.application.internal.conversation.ConversationUseCases;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.erasure.UserDeletion;
import chat.parlor.application.internal.event.Subscriptions;
import chat.parlor.application.internal.file.UploadUseCases;
import chat.parlor.application.internal.message.AttachmentUseCases;
import chat.parlor.application.internal.message.MessageUseCases;
import chat.parlor.application.internal.notification.Feed;
import chat.parlor.application.internal.number.NumberUseCases;
import chat.parlor.application.internal.room.InvitationUseCases;
import chat.parlor.application.internal.room.InviteLinkUseCases;
import chat.parlor.application.internal.room.RoomUseCases;
import chat.parlor.application.internal.search.SearchUseCases;
import chat.parlor.application.internal.user.BlockUseCases;
import chat.parlor.application.internal.user.ContactUseCases;
import chat.parlor.application.internal.user.PeopleUseCases;
import chat.parlor.application.internal.user.ProfileUseCases;
import chat.parlor.application.message.Messages;
import chat.parlor.application.notification.Notifications;
import chat.parlor.application.number.Numbers;
import chat.parlor.application.room.Invitations;
import chat.parlor.application.room.InviteLinks;
import chat.parlor.application.room.Rooms;
import chat.parlor.application.search.Search;
import chat.parlor.application.user.Blocks;
import chat.parlor.application.user.Contacts;
import chat.parlor.application.user.People;
import chat.parlor.application.user.Profile;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.user.UserId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parlor as one user meets it, with every permission enforced. It holds no state, so keep it or
 * make it anew, as suits you.
 */
public final class Actor {
  private final Engine engine;
  private final Core core;
  private final @Nullable AccountUseCases accounts;
  private final UserId id;

  Actor(Engine engine, @Nullable AccountUseCases accounts, UserId id) {
    this.accounts = accounts;
    this.engine = engine;
    this.id = Objects.requireNonNull(id, "id");
    core = engine.core().actingAs(id);
  }

  public UserId id() {
    return id;
  }

  public People people() {
    return new PeopleUseCases(core, id);
  }

  public Profile profile() {
    return new ProfileUseCases(core, engine.filing(), id);
  }

  public Contacts contacts() {
    return new ContactUseCases(core, id);
  }

  public Blocks blocks() {
    return new BlockUseCases(core, id);
  }

  public Rooms rooms() {
    return new RoomUseCases(core, engine.filing(), id);
  }

  public Invitations invitations() {
    return new InvitationUseCases(core, id);
  }

  public InviteLinks inviteLinks() {
    return new InviteLinkUseCases(core, id);
  }

  public Notifications notifications() {
    return new Feed(core, id);
  }

  public Conversations conversations() {
    return new ConversationUseCases(core, id);
  }

  public Messages messages() {
    return new MessageUseCases(core, engine.filing(), engine.sendOrder(), engine.rules(), id);
  }

  public Uploads uploads() {
    return new UploadUseCases(core, engine.filing(), id);
  }

  public Attachments attachments() {
    return new AttachmentUseCases(core, engine.filing(), id);
  }

  public Numbers numbers() {
    return new NumberUseCases(core, id);
  }

  public Search search() {
    return new SearchUseCases(core, engine.indexing(), id);
  }

  /**
   * Deletes this user, as {@link Administration#deleteUser} does. One who has an account must give
   * their password instead, to {@link OwnAccount#delete}.
   */
  public void delete() {
    UserDeletion.ofSelf(core, id);
  }

  /** For a site administrator. To anyone else each call is {@code not_allowed}. */
  public Administration administration() {
    return new AdministrationUseCases(core, accounts);
  }

  /** Subscribes to the events of all the user's conversations. The user is online meanwhile. */
  public Subscription subscribe(Listener listener) {
    return subscribe(listener, SubscriptionOptions.defaults());
  }

  /**
   * Subscribes to the events of all the user's conversations. Every change that is made after this
   * returns reaches the listener, or the subscription ends.
   *
   * @throws Refusal {@code login_ended} if it is to be tied to a login that is not live
   */
  public Subscription subscribe(Listener listener, SubscriptionOptions options) {
    return new Subscriptions(core).open(id, Objects.requireNonNull(listener, "listener"), options);
  }
}
