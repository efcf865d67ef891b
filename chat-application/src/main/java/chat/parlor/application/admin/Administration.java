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
   * @throws Refusal {@code username_taken} or {@code email_taken}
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

  UserEntry setRole(UserId id, SiteRole role);

  /**
   * Ends the user's logins and subscriptions at once, and refuses all that they ask as {@code
   * account_banned}. Their memberships and messages stay.
   *
   * @param length how long it lasts, or null for until it is lifted
   */
  UserEntry ban(UserId id, String reason, @Nullable Duration length);

  /** Lifts a ban, if there is one. */
  void unban(UserId id);

  /**
   * Erases a user: profile, account, the text and files of their messages, and their reactions.
   * Each room that they owned passes to its longest-standing admin, or else member, and is deleted
   * if it has neither. The user is gone when this returns. If they wrote many thousands of
   * messages, the rest of those are erased in the background, across restarts too.
   */
  void deleteUser(UserId id);

  /** Deletes any room or channel, as its owner could. */
  void deleteRoom(ConversationId room, @Nullable String reason);

  Statistics statistics();

  /** The audit trail, newest first. */
  Page<AuditEntry> audit(PageRequest page);
}
