package chat.parlor.domain.internal;

import static chat.parlor.domain.Refusal.Kind.CONFLICT;
import static chat.parlor.domain.Refusal.Kind.FORBIDDEN;
import static chat.parlor.domain.Refusal.Kind.INVALID;
import static chat.parlor.domain.Refusal.Kind.NOT_FOUND;
import static chat.parlor.domain.Refusal.Kind.UNAUTHENTICATED;
import static chat.parlor.domain.Refusal.Kind.UNAVAILABLE;

import chat.parlor.domain.Refusal;
import java.time.Instant;
import java.util.Optional;

/** Every refusal of the core, with its code. A released code never changes. */
public final class Refusals {
  private Refusals() {}

  public static Refusal userNotFound() {
    return Refusal.of(NOT_FOUND, "user_not_found", "There is no such user. Check the id.");
  }

  public static Refusal emailNotFound() {
    return Refusal.of(NOT_FOUND, "user_not_found", "No user has that email. Check the address.");
  }

  public static Refusal blocked() {
    return Refusal.of(FORBIDDEN, "blocked", "You have blocked this user. Unblock them first.");
  }

  public static Refusal notAccepted(String what) {
    return Refusal.of(
        FORBIDDEN, "not_accepted", "This user does not accept " + what + " from you.");
  }

  public static Refusal selfChosen() {
    return Refusal.of(INVALID, "self_chosen", "Choose a user other than yourself.");
  }

  public static Refusal listFull(int most) {
    return Refusal.of(
        CONFLICT, "list_full", "This list holds at most " + most + " users. Take one off first.");
  }

  public static Refusal lastAdministrator() {
    return Refusal.of(
        CONFLICT, "last_administrator", "This is the last administrator. Appoint another first.");
  }

  public static Refusal accountBanned(Optional<Instant> until) {
    return Refusal.of(
        FORBIDDEN,
        "account_banned",
        "This account is banned"
            + until.map(end -> " until " + end).orElse("")
            + ". Ask an administrator.");
  }

  public static Refusal conversationNotFound() {
    return Refusal.of(
        NOT_FOUND,
        "conversation_not_found",
        "There is no such room or conversation. Check the id.");
  }

  public static Refusal messageNotFound() {
    return Refusal.of(NOT_FOUND, "message_not_found", "There is no such message. Check the id.");
  }

  public static Refusal memberNotFound() {
    return Refusal.of(NOT_FOUND, "member_not_found", "That user is not a member of this room.");
  }

  public static Refusal notMember() {
    return Refusal.of(FORBIDDEN, "not_member", "Join the room first.");
  }

  public static Refusal notAllowed(String why) {
    return Refusal.of(FORBIDDEN, "not_allowed", why);
  }

  public static Refusal ownerCannotLeave() {
    return Refusal.of(
        INVALID,
        "owner_cannot_leave",
        "The owner cannot leave the room. Hand it on, or delete it.");
  }

  public static Refusal ownerCannotBeRemoved() {
    return Refusal.of(INVALID, "owner_cannot_be_removed", "The owner cannot be removed.");
  }

  public static Refusal cannotRemoveSelf() {
    return Refusal.of(INVALID, "cannot_remove_self", "To remove yourself, leave the room.");
  }

  public static Refusal directWithSelf() {
    return Refusal.of(INVALID, "direct_with_self", "Choose a user other than yourself.");
  }

  public static Refusal messageDeleted() {
    return Refusal.of(CONFLICT, "message_deleted", "This message was deleted. Send a new one.");
  }

  public static Refusal invitationNotFound() {
    return Refusal.of(
        NOT_FOUND, "invitation_not_found", "There is no such invitation. Check the id.");
  }

  public static Refusal linkNotFound() {
    return Refusal.of(
        NOT_FOUND,
        "link_not_found",
        "This invite link does not exist, or was revoked. Ask for a new one.");
  }

  public static Refusal linkExpired() {
    return Refusal.of(CONFLICT, "link_expired", "This invite link has expired. Ask for a new one.");
  }

  public static Refusal linkUsedUp() {
    return Refusal.of(
        CONFLICT, "link_used_up", "This invite link has been used up. Ask for a new one.");
  }

  public static Refusal invitationExpired() {
    return Refusal.of(
        CONFLICT, "invitation_expired", "This invitation has expired. Ask for a new one.");
  }

  public static Refusal invitationClosed() {
    return Refusal.of(
        CONFLICT,
        "invitation_closed",
        "This invitation was answered or revoked. Ask for a new one.");
  }

  public static Refusal alreadyInvited() {
    return Refusal.of(
        CONFLICT, "already_invited", "That user has an open invitation to this room.");
  }

  public static Refusal alreadyMember() {
    return Refusal.of(CONFLICT, "already_member", "That user is a member of this room already.");
  }

  public static Refusal banned() {
    return Refusal.of(
        FORBIDDEN, "banned", "A ban keeps this user out of the room, until an admin lifts it.");
  }

  public static Refusal roomFull(int members) {
    return Refusal.of(CONFLICT, "room_full", "The room is full, with " + members + " members.");
  }

  public static Refusal handleTaken() {
    return Refusal.of(CONFLICT, "handle_taken", "That handle is taken. Choose another.");
  }

  public static Refusal ownerMustHandOn() {
    return Refusal.of(
        INVALID, "owner_must_hand_on", "A room needs an owner. Make another member the owner.");
  }

  public static Refusal tooManyReactions(int most) {
    return Refusal.of(
        CONFLICT,
        "too_many_reactions",
        "A message holds at most " + most + " different emoji. Use one of those.");
  }

  public static Refusal tooManyPins(int most) {
    return Refusal.of(
        CONFLICT,
        "too_many_pins",
        "A conversation holds at most " + most + " pins. Unpin one first.");
  }

  public static Refusal replyToElsewhere() {
    return Refusal.invalid("reply_to_id", "must be a message of this conversation");
  }

  public static Refusal cursorAhead(long rev) {
    return Refusal.of(
        CONFLICT,
        "cursor_ahead",
        "The conversation is only at rev " + rev + ". Drop your copy and catch up from 0.");
  }

  public static Refusal usernameTaken() {
    return Refusal.of(CONFLICT, "username_taken", "That username is taken. Choose another.");
  }

  public static Refusal emailTaken() {
    return Refusal.of(CONFLICT, "email_taken", "That email has an account. Sign in instead.");
  }

  public static Refusal invalidCredentials() {
    return Refusal.of(
        UNAUTHENTICATED, "invalid_credentials", "The email, username or password is wrong.");
  }

  public static Refusal invalidToken() {
    return Refusal.of(UNAUTHENTICATED, "invalid_token", "The token is not valid. Sign in again.");
  }

  public static Refusal tokenExpired() {
    return Refusal.of(
        UNAUTHENTICATED, "token_expired", "The access token has expired. Refresh it.");
  }

  public static Refusal loginEnded() {
    return Refusal.of(UNAUTHENTICATED, "login_ended", "This login has ended. Sign in again.");
  }

  public static Refusal overloaded() {
    return Refusal.of(UNAVAILABLE, "overloaded", "Too much is waiting. Try again shortly.");
  }

  public static Refusal stopping() {
    return Refusal.of(UNAVAILABLE, "stopping", "Parlor is stopping. Try again once it is back.");
  }

  public static Refusal storageUnavailable() {
    return Refusal.of(
        UNAVAILABLE, "storage_unavailable", "The database is not available. Try again shortly.");
  }

  public static Refusal outcomeUnknown() {
    return Refusal.of(
        UNAVAILABLE,
        "outcome_unknown",
        "The database did not confirm the change, so it may or may not be stored. Retry a send with the same client_id.");
  }

  public static Refusal unsupported(String feature) {
    return Refusal.of(NOT_FOUND, "unsupported", "This Parlor was set up without " + feature + ".");
  }
}
