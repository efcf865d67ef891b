package chat.parlor.testkit.internal.model;

import chat.parlor.application.notification.Notification.Kind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.room.InvitationStatus;
import chat.parlor.testkit.internal.site.Change;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One user's part in a {@link NaiveConversation}, whether or not they are in it. */
final class NaiveMember {
  final int user;

  /** What others sent since the user last joined. */
  final List<NaiveMessage> received = new ArrayList<>();

  /** What they have hidden or cleared. */
  final Set<NaiveMessage> outOfSight = new HashSet<>();

  /** The changes that they should have been told of, in order. */
  final List<Change> changes = new ArrayList<>();

  /** What they should have been told that takes no rev. */
  final List<String> signals = new ArrayList<>();

  /** Null while they are not in. */
  @Nullable Role role;

  boolean wasEverStaff;
  long read;
  long delivered;
  long cleared;
  boolean unlisted;
  Preferences preferences = new Preferences(false, false, false);

  record Preferences(boolean muted, boolean archived, boolean pinned) {}

  NaiveMember(int user) {
    this.user = user;
  }

  static String receipt(int user, long read, long delivered) {
    return "%d read %d and got %d".formatted(user, read, delivered);
  }

  static String typing(int user) {
    return user + " types";
  }

  static String invitation(int inviter, int invitee, InvitationStatus status) {
    return "%d invited %d: %s".formatted(inviter, invitee, status);
  }

  boolean isIn() {
    return role != null;
  }

  boolean isStaff() {
    return role == Role.OWNER || role == Role.ADMIN;
  }

  boolean sees(NaiveMessage message) {
    return !outOfSight.contains(message);
  }

  List<NaiveMessage> unread() {
    return received.stream()
        .filter(one -> one.seq > read && sees(one) && !one.isDeleted())
        .toList();
  }

  long unreadMentions() {
    return unread().stream().filter(message -> message.mentions(user)).count();
  }

  /** Why a message that they received is in their feed, if it is. */
  Optional<Kind> notice(NaiveMessage message) {
    if (!sees(message) || message.isDeleted()) return Optional.empty();
    if (message.mentions(user)) return Optional.of(Kind.MENTION);
    if (message.answers(user)) return Optional.of(Kind.REPLY);
    return preferences.muted() ? Optional.empty() : Optional.of(Kind.MESSAGE);
  }
}
