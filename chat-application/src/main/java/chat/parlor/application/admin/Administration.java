package chat.parlor.application.admin;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.admin.AuditEntry;
import chat.parlor.domain.admin.Statistics;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.UserId;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looking after a whole Parlor, for the host or for a site administrator. Each change goes in the
 * audit trail. Nothing here reads a conversation, or changes anyone's credentials.
 *
 * <p>The last administrator who is not banned cannot be demoted, banned or deleted: that is {@code
 * last_administrator}.
 */
public interface Administration {
  /**
   * Makes a user with an account, whether or not registration is open.
   *
   * @throws Refusal {@code username_taken}, {@code email_taken}, or {@code unsupported} without
   *     accounts
   */
  UserEntry createUser(Registration registration, SiteRole role);

  /**
   * Gives the user who has this email, and changes nothing of them, not even their role. If there
   * is none, makes an administrator whose email counts as verified, and whose username is {@code
   * admin} or the next that is free.
   */
  UserEntry ensureAdministrator(String email, String password);

  /**
   * Users whose names contain {@code query}, in order of username, or the one whose email it is.
   */
  Page<UserEntry> users(String query, PageRequest page);

  /** One user, or the refusal {@code user_not_found}. */
  UserEntry user(UserId id);

  /** The accounts of those of these users who have one. */
  Map<UserId, Account> accounts(Collection<UserId> users);

  /**
   * Gives a user a site role. The one that they have already changes nothing.
   *
   * @throws Refusal {@code user_not_found} or {@code last_administrator}
   */
  UserEntry setRole(UserId id, SiteRole role);

  /**
   * Ends the user's logins and subscriptions at once (those on other nodes within 5 seconds), and
   * refuses all that they ask as {@code account_banned}. Their memberships and messages stay. It
   * replaces an earlier ban, but the same again does not prolong it.
   *
   * @param reason 1 to 1,000 characters
   * @param length from a second to 36,500 days, or null for until it is lifted
   * @throws Refusal {@code user_not_found}, {@code last_administrator} or {@code self_chosen}
   */
  UserEntry ban(UserId id, String reason, @Nullable Duration length);

  /**
   * Lifts a ban, if there is one. The logins that it ended stay ended.
   *
   * @throws Refusal {@code user_not_found}
   */
  void unban(UserId id);

  /**
   * Erases a user: profile, account, the text and files of their messages, and their reactions.
   * Each room that they owned passes to its longest-standing admin, or else member, and is deleted
   * if it has neither. The user is gone when this returns. If they wrote many thousands of
   * messages, the rest of those are erased in the background, across restarts too.
   *
   * @throws Refusal {@code user_not_found} or {@code last_administrator}
   */
  void deleteUser(UserId id);

  /**
   * Deletes any room or channel, as its owner could. A reason, of 1 to 1,000 characters, goes in
   * the audit trail.
   *
   * @throws Refusal {@code conversation_not_found}, also for a conversation that is no room
   */
  void deleteRoom(ConversationId room, @Nullable String reason);

  /**
   * Counts users, rooms, messages and logins afresh. It takes longer the more users and
   * conversations there are, so do not poll it often.
   */
  Statistics statistics();

  /** The audit trail, newest first. */
  Page<AuditEntry> audit(PageRequest page);
}
