package chat.parlor.testkit.internal.model;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Role;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.internal.model.NaiveMember.Preferences;
import chat.parlor.testkit.internal.model.NaiveMessage.Text;
import chat.parlor.testkit.internal.site.Change;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a conversation should do, in lists and recounts, sharing no rule with the real one. Each
 * operation takes the acting user first, and refuses as the real one should.
 */
final class NaiveConversation {
  final List<NaiveMember> everyone =
      IntStream.range(0, Step.USERS).mapToObj(NaiveMember::new).toList();
  final List<NaiveMessage> messages = new ArrayList<>();

  /** Latest first. */
  final List<NaiveMessage> pins = new ArrayList<>();

  final ConversationId id;
  final Clock clock;
  ConversationKind kind;
  boolean isPublic;
  long rev;
  Instant activeAt;

  NaiveConversation(ConversationId id, ConversationKind kind, Clock clock) {
    this.id = id;
    this.kind = kind;
    this.clock = clock;
    activeAt = clock.instant();
  }

  static void require(boolean condition, String code) {
    if (!condition) throw Refusal.of(Refusal.Kind.INVALID, code, "The model refuses.");
  }

  List<NaiveMember> members() {
    return everyone.stream().filter(NaiveMember::isIn).toList();
  }

  /** Whether they are a plain member of a channel. */
  boolean isAnonymous(NaiveMember member) {
    return kind == ConversationKind.CHANNEL && !member.isStaff();
  }

  boolean mayPin(NaiveMember member) {
    return member.isStaff() || kind == ConversationKind.DIRECT;
  }

  /** The message and what descends from it, level by level, whoever may see them. */
  List<NaiveMessage> thread(NaiveMessage root) {
    var thread = new ArrayList<NaiveMessage>();
    for (var level = List.of(root); !level.isEmpty(); ) {
      thread.addAll(level);
      var parents = new HashSet<>(level);
      level = messages.stream().filter(message -> parents.contains(message.parent)).toList();
    }
    return thread;
  }

  void enter(NaiveMember user) {
    require(user.isIn(), isPublic ? "not_member" : "conversation_not_found");
  }

  void reach(NaiveMember user, NaiveMessage message) {
    require(messages.contains(message), "message_not_found");
    require(user.isIn(), isPublic ? "not_member" : "message_not_found");
  }

  void read(NaiveMember user, NaiveMessage message) {
    reach(user, message);
    require(user.sees(message), "message_not_found");
  }

  /** The earlier message that sending this draft would repeat. */
  Optional<NaiveMessage> repeatOf(NaiveMessage draft) {
    return messages.stream()
        .filter(old -> old != draft && old.sender == draft.sender)
        .filter(old -> old.key != null && old.key.equals(draft.key))
        .findFirst();
  }

  void send(NaiveMember user, NaiveMessage draft) {
    enter(user);
    if (repeatOf(draft).isPresent()) return;
    require(!isAnonymous(user), "not_allowed");
    require(draft.parent == null || messages.contains(draft.parent), "invalid_input");
    messages.add(draft);
    draft.seq = messages.size();
    draft.time = clock.instant();
    activeAt = draft.time;
    everyone.forEach(member -> member.unlisted = false);
    members().stream().filter(one -> one != user).forEach(one -> one.received.add(draft));
    change("created", member -> true);
  }

  void edit(NaiveMember user, NaiveMessage message, Text text) {
    amend(user, message);
    if (message.text.content().equals(text.content())) return;
    message.text = text;
    message.edited = true;
    message.origin = null;
    change("edited", member -> member.sees(message));
  }

  void attach(NaiveMember user, NaiveMessage message, UploadId file) {
    amend(user, message);
    message.files.add(file);
    message.origin = null;
    change("updated", member -> member.sees(message));
  }

  private void amend(NaiveMember user, NaiveMessage message) {
    read(user, message);
    require(message.sender == user.user && !isAnonymous(user), "not_allowed");
    require(!message.isDeleted(), "message_deleted");
  }

  void delete(NaiveMember user, NaiveMessage message) {
    reach(user, message);
    require(message.sender == user.user || user.isStaff(), "not_allowed");
    if (message.isDeleted()) return;
    message.text = Text.ERASED;
    message.origin = null;
    message.files.clear();
    message.reactions.clear();
    message.pinnedBy = null;
    pins.remove(message);
    change("deleted", member -> member.sees(message));
  }

  void react(NaiveMember user, NaiveMessage message, String emoji, boolean on) {
    read(user, message);
    require(!on || !message.isDeleted(), "message_deleted");
    if (message.reactionsOf(user.user).contains(emoji) == on) return;
    var users = message.reactions.computeIfAbsent(emoji, unused -> new HashSet<>());
    if (!users.remove(user.user)) users.add(user.user);
    if (users.isEmpty()) message.reactions.remove(emoji);
    change("my reactions", user::equals);
    change("updated", member -> member.sees(message));
  }

  void pin(NaiveMember user, NaiveMessage message, boolean on) {
    enter(user);
    require(mayPin(user), "not_allowed");
    reach(user, message);
    require(!on || user.sees(message), "message_not_found");
    require(!on || !message.isDeleted(), "message_deleted");
    if (pins.contains(message) == on) return;
    if (!pins.remove(message)) pins.add(0, message);
    message.pinnedBy = on ? user.user : null;
    change("updated", member -> member.sees(message));
  }

  void mark(NaiveMember user, long seq, boolean reading) {
    enter(user);
    require(seq <= messages.size(), "invalid_input");
    if (seq <= (reading ? user.read : user.delivered)) return;
    user.delivered = Math.max(user.delivered, seq);
    if (reading) user.read = seq;
    String receipt = NaiveMember.receipt(user.user, user.read, user.delivered);
    members().stream().filter(knowing(user)).forEach(member -> member.signals.add(receipt));
  }

  void type(NaiveMember user) {
    enter(user);
    require(!isAnonymous(user), "not_allowed");
    members().stream()
        .filter(member -> member != user)
        .forEach(member -> member.signals.add(NaiveMember.typing(user.user)));
  }

  void hide(NaiveMember user, NaiveMessage message) {
    reach(user, message);
    if (user.outOfSight.add(message)) change("hidden", user::equals);
  }

  void clear(NaiveMember user) {
    enter(user);
    if (user.cleared == messages.size()) return;
    user.cleared = messages.size();
    user.outOfSight.addAll(messages);
    change("view", user::equals);
  }

  void unlist(NaiveMember user) {
    enter(user);
    if (user.unlisted) return;
    user.unlisted = true;
    change("view", user::equals);
  }

  void prefer(NaiveMember user, Preferences preferences) {
    enter(user);
    if (user.preferences.equals(preferences)) return;
    user.preferences = preferences;
    change("view", user::equals);
  }

  void seat(NaiveMember user, Role role) {
    user.role = role;
    user.wasEverStaff |= user.isStaff();
    change("joined", knowing(user));
    if (user.unlisted) change("view", user::equals);
    user.unlisted = false;
  }

  /** Those who may know what this member does. */
  Predicate<NaiveMember> knowing(NaiveMember subject) {
    return member -> member == subject || !isAnonymous(member) || !isAnonymous(subject);
  }

  /** Takes the next rev, and notes which of the members should hear of it. */
  void change(String what, Predicate<NaiveMember> audience) {
    var change = new Change(id, ++rev, what);
    members().stream().filter(audience).forEach(member -> member.changes.add(change));
  }
}
