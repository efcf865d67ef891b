package chat.parlor.testkit.internal.model;

import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.MessageId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A message of a {@link NaiveConversation}. Users are numbers. */
final class NaiveMessage {
  final Map<String, Set<Integer>> reactions = new LinkedHashMap<>();
  final List<UploadId> files = new ArrayList<>();
  final int sender;

  /** Until the real one is sent, an id of nothing. */
  MessageId id = new MessageId(UUID.randomUUID());

  long seq;
  Instant time = Instant.MIN;
  Text text;
  boolean edited;
  @Nullable String key;
  @Nullable NaiveMessage parent;
  @Nullable NaiveMessage origin;
  @Nullable Integer pinnedBy;

  /** What a message says, and whom that names. */
  record Text(String content, List<Integer> mentions) {
    static final Text ERASED = new Text("", List.of());
  }

  NaiveMessage(int sender, Text text) {
    this.sender = sender;
    this.text = text;
  }

  boolean isDeleted() {
    return text.equals(Text.ERASED);
  }

  boolean mentions(int user) {
    return text.mentions().contains(user);
  }

  boolean answers(int user) {
    return parent != null && parent.sender == user;
  }

  List<String> reactionsOf(int user) {
    return reactions.entrySet().stream()
        .filter(reaction -> reaction.getValue().contains(user))
        .map(Map.Entry::getKey)
        .toList();
  }
}
