package chat.parlor.testkit.internal.model;

import static chat.parlor.testkit.internal.model.NaiveConversation.require;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Sent;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.internal.file.FileBehaviour;
import chat.parlor.testkit.internal.model.NaiveMember.Preferences;
import chat.parlor.testkit.internal.model.NaiveMessage.Text;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a step means when it concerns messages, or the user's own view. */
final class MessageMoves {
  private final Story story;
  private final NaiveConversation model;
  private final Step step;
  private final NaiveMember user;
  private final Actor actor;
  private final ConversationId id;

  MessageMoves(Story story, NaiveConversation model, Step step, NaiveMember user) {
    this.story = story;
    this.model = model;
    this.step = step;
    this.user = user;
    actor = story.actor(user.user);
    id = model.id;
  }

  Move move() {
    return switch (step.action()) {
      case SEND -> send(null, null);
      case SEND_WITH_KEY -> send(key(), null);
      case REPLY -> send(null, message(one -> model.thread(one).size() > 1 || one.parent != null));
      case FORWARD -> forward(message(one -> step.oneIn(2, "plain") || !one.files.isEmpty()));
      case EDIT -> edit(message(one -> one.sender == user.user), text());
      case ATTACH ->
          attach(message(one -> one.sender == user.user), FileBehaviour.newUpload(actor));
      case DELETE -> delete(message(one -> one.sender == user.user || user.isStaff()));
      case REACT -> react(message(one -> step.oneIn(3, "first") || !one.reactions.isEmpty()));
      case UNREACT -> unreact(message(one -> !one.reactionsOf(user.user).isEmpty()));
      case PIN -> pin(message(any -> true));
      case UNPIN -> unpin(message(model.pins::contains));
      case READ -> read(seq());
      case DELIVER -> deliver(seq());
      case TYPE -> new Move(() -> model.type(user), () -> actor.conversations().typing(id));
      case HIDE -> hide(message(any -> true));
      case CLEAR -> new Move(() -> model.clear(user), () -> actor.conversations().clear(id));
      case UNLIST -> new Move(() -> model.unlist(user), () -> actor.conversations().remove(id));
      case PREFER -> prefer();
      default -> throw new IllegalArgumentException("No move is written for " + step);
    };
  }

  private Move send(@Nullable String key, @Nullable NaiveMessage parent) {
    var naive = new NaiveMessage(user.user, text());
    naive.key = key;
    naive.parent = parent;
    var draft =
        Behaviour.draft(id, naive.text.content())
            .withClientId(key)
            .withReplyTo(parent == null ? null : parent.id);
    return new Move(
        () -> model.send(user, naive), () -> identify(model, naive, actor.messages().send(draft)));
  }

  private Move forward(NaiveMessage source) {
    boolean withAuthor = !step.oneIn(3, "anonymous");
    String key = step.oneIn(2, "keyed") ? key() : null;
    var copies = new LinkedHashMap<NaiveConversation, NaiveMessage>();
    for (var target : targets()) {
      var copy = new NaiveMessage(user.user, source.text);
      copy.key = key;
      copy.files.addAll(source.files);
      if (withAuthor) copy.origin = Objects.requireNonNullElse(source.origin, source);
      copies.put(target, copy);
    }
    var ids = copies.keySet().stream().map(target -> target.id).toList();
    var forward = Forward.of(source.id, ids).withAuthor(withAuthor).withClientId(key);
    return new Move(
        () -> forwardNaively(source, copies),
        () -> {
          var outcomes = actor.messages().forward(forward).iterator();
          copies.forEach((target, copy) -> identify(target, copy, outcomes.next()));
          assertThat(outcomes).isExhausted();
        });
  }

  /** All or none. A retry needs no source. */
  private void forwardNaively(NaiveMessage source, Map<NaiveConversation, NaiveMessage> copies) {
    copies.keySet().forEach(target -> target.enter(target.everyone.get(user.user)));
    var fresh = new LinkedHashMap<>(copies);
    fresh.entrySet().removeIf(copy -> copy.getKey().repeatOf(copy.getValue()).isPresent());
    if (fresh.isEmpty()) return;
    model.read(user, source);
    require(!source.isDeleted(), "message_deleted");
    for (var target : fresh.keySet()) {
      require(!target.isAnonymous(target.everyone.get(user.user)), "not_allowed");
    }
    fresh.forEach((target, copy) -> target.send(target.everyone.get(user.user), copy));
  }

  private Move edit(NaiveMessage message, Text text) {
    return new Move(
        () -> model.edit(user, message, text),
        () -> actor.messages().edit(message.id, text.content()));
  }

  private Move attach(NaiveMessage message, UploadId file) {
    return new Move(
        () -> model.attach(user, message, file),
        () -> actor.attachments().add(message.id, List.of(file)));
  }

  private Move delete(NaiveMessage message) {
    return new Move(() -> model.delete(user, message), () -> actor.messages().delete(message.id));
  }

  private Move react(NaiveMessage message) {
    String emoji = emoji(List.of());
    return new Move(
        () -> model.react(user, message, emoji, true),
        () -> actor.messages().react(message.id, emoji));
  }

  private Move unreact(NaiveMessage message) {
    String emoji = emoji(message.reactionsOf(user.user));
    return new Move(
        () -> model.react(user, message, emoji, false),
        () -> actor.messages().unreact(message.id, emoji));
  }

  private Move pin(NaiveMessage message) {
    return new Move(
        () -> model.pin(user, message, true), () -> actor.messages().pin(id, message.id));
  }

  private Move unpin(NaiveMessage message) {
    return new Move(
        () -> model.pin(user, message, false), () -> actor.messages().unpin(id, message.id));
  }

  private Move read(long seq) {
    return new Move(
        () -> model.mark(user, seq, true), () -> actor.conversations().markRead(id, seq));
  }

  private Move deliver(long seq) {
    return new Move(
        () -> model.mark(user, seq, false), () -> actor.conversations().markDelivered(id, seq));
  }

  private Move hide(NaiveMessage message) {
    return new Move(() -> model.hide(user, message), () -> actor.messages().hide(message.id));
  }

  /** Sets one preference, so that the others must be kept. */
  private Move prefer() {
    boolean on = !step.oneIn(3, "off");
    var was = user.preferences;
    var update = PreferenceUpdate.empty();
    return switch (step.pick("preference", 4)) {
      case 0 -> prefer(new Preferences(was.muted(), on, was.pinned()), update.withArchived(on));
      case 1 -> prefer(new Preferences(was.muted(), was.archived(), on), update.withPinned(on));
      default -> prefer(new Preferences(on, was.archived(), was.pinned()), update.withMuted(on));
    };
  }

  private Move prefer(Preferences wanted, PreferenceUpdate update) {
    return new Move(
        () -> model.prefer(user, wanted), () -> actor.conversations().setPreferences(id, update));
  }

  /** Gives a new message of the model its real id, and holds a retry to the first one's. */
  private static void identify(NaiveConversation target, NaiveMessage draft, Sent outcome) {
    var first = target.repeatOf(draft);
    assertThat(outcome.isRetry()).isEqualTo(first.isPresent());
    first.ifPresent(message -> assertThat(outcome.message().id()).isEqualTo(message.id));
    draft.id = outcome.message().id();
  }

  /** A recent message, since those may be unread. Where there is none, one that was never sent. */
  private NaiveMessage message(Predicate<NaiveMessage> apt) {
    if (model.messages.isEmpty()) return new NaiveMessage(user.user, text());
    return step.pick(
        "message",
        recent(model.messages.stream().filter(apt.and(user::sees)).toList()),
        recent(model.messages));
  }

  private static List<NaiveMessage> recent(List<NaiveMessage> messages) {
    return messages.subList(Math.max(0, messages.size() - 6), messages.size());
  }

  private List<NaiveConversation> targets() {
    var all = story.conversations();
    var own = all.stream().filter(one -> one.everyone.get(user.user).isIn()).toList();
    return List.of(step.pick("target", own, all), step.pick("other target", own, all));
  }

  /** There are few texts, so that some edits change nothing. */
  private Text text() {
    var named =
        Stream.of("mention", "other mention")
            .limit(step.pick("mentions", 3))
            .map(question -> step.pick(question, Step.USERS))
            .toList();
    return new Text(
        named.stream()
            .map(one -> " @" + story.username(one))
            .collect(Collectors.joining(",", "text" + step.pick("text", 2), "")),
        named.stream().distinct().toList());
  }

  /** There are few keys, so that retries are common. */
  private String key() {
    return "key" + step.pick("key", 2);
  }

  private String emoji(List<String> likely) {
    return step.pick("emoji", likely, List.of("👍", "👩🏽‍💻", "🇳🇴"));
  }

  /** From a little before the last seq to one past it. */
  private long seq() {
    return Math.max(0, model.messages.size() + 1 - step.pick("seq", 8));
  }
}
