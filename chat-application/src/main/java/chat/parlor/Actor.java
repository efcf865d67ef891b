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
 * Parlor as one user meets it, with every permission enforced. It is thread-safe and holds no
 * state, and so is all that it hands out: keep them or get them anew, as suits you.
 *
 * <p>Besides the refusals that {@link Parlor} lists, a call is refused as {@code account_banned}
 * while the user is banned, and as {@code user_not_found} once they are deleted.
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

  /** The user whom this acts as. Getting it does not check that they exist. */
  public UserId id() {
    return id;
  }

  /** Other users' profiles and presence, as far as their privacy lets this user see them. */
  public People people() {
    return new PeopleUseCases(core, id);
  }

  /** This user's own names, bio, avatar and privacy settings. */
  public Profile profile() {
    return new ProfileUseCases(core, engine.filing(), id);
  }

  /** The users whom this user's {@code CONTACTS} settings admit. */
  public Contacts contacts() {
    return new ContactUseCases(core, id);
  }

  /** The users whom this user has blocked. */
  public Blocks blocks() {
    return new BlockUseCases(core, id);
  }

  /** Making, finding, joining and running rooms and channels. */
  public Rooms rooms() {
    return new RoomUseCases(core, engine.filing(), id);
  }

  /** Inviting particular users to rooms, and answering invitations. */
  public Invitations invitations() {
    return new InvitationUseCases(core, id);
  }

  /** Making and following links that let anyone who holds them into a room. */
  public InviteLinks inviteLinks() {
    return new InviteLinkUseCases(core, id);
  }

  /** This user's feed of mentions, replies, messages and invitations. */
  public Notifications notifications() {
    return new Feed(core, id);
  }

  /** This user's conversations of every kind: lists, unread counts, markers and catching up. */
  public Conversations conversations() {
    return new ConversationUseCases(core, id);
  }

  /** Sending, reading and changing messages, with their reactions and pins. */
  public Messages messages() {
    return new MessageUseCases(core, engine.filing(), engine.sendOrder(), engine.rules(), id);
  }

  /**
   * Putting files in, to attach them or to make them avatars. It needs {@link
   * Parlor.Builder#files}.
   */
  public Uploads uploads() {
    return new UploadUseCases(core, engine.filing(), id);
  }

  /** Adding files to messages, and reading them back. It needs {@link Parlor.Builder#files}. */
  public Attachments attachments() {
    return new AttachmentUseCases(core, engine.filing(), id);
  }

  /** The way between ids and their numbers, for clients whose ids are integers. */
  public Numbers numbers() {
    return new NumberUseCases(core, id);
  }

  /** Finding messages and rooms by their text, among those that this user may see. */
  public Search search() {
    return new SearchUseCases(core, engine.indexing(), id);
  }

  /**
   * Deletes this user, as {@link Administration#deleteUser} does. One who has an account must give
   * their password instead, to {@link OwnAccount#delete}.
   *
   * @throws Refusal {@code last_administrator}, or {@code invalid_input} if the user has an account
   */
  public void delete() {
    UserDeletion.ofSelf(core, id);
  }

  /**
   * Administration with this user named in the audit trail. Each call is {@code not_allowed} unless
   * they are a site administrator.
   */
  public Administration administration() {
    return new AdministrationUseCases(core, accounts);
  }

  /**
   * Subscribes with the {@link SubscriptionOptions#defaults() default options}, so the user is
   * online meanwhile.
   */
  public Subscription subscribe(Listener listener) {
    return subscribe(listener, SubscriptionOptions.defaults());
  }

  /**
   * Subscribes to the events of all the user's conversations. Every change that is made after this
   * returns reaches the listener, or the subscription ends.
   *
   * @throws Refusal {@code login_ended} if it is to be tied to a login that is not live, or {@code
   *     token_expired} if its expiry has passed
   */
  public Subscription subscribe(Listener listener, SubscriptionOptions options) {
    return new Subscriptions(core).open(id, Objects.requireNonNull(listener, "listener"), options);
  }
}
