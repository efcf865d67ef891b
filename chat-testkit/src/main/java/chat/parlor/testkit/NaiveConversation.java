package chat.parlor.testkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What a conversation should do, in lists and recounts, sharing no code with the real one. */
final class NaiveConversation {
  private static final int OWNER = 0;
  private final List<Line> lines = new ArrayList<>();
  private final Set<Integer> members = new HashSet<>();
  private final List<Set<Integer>> unseen =
      Stream.<Set<Integer>>generate(HashSet::new).limit(Step.USERS).toList();
  private final List<Set<Integer>> audiences = new ArrayList<>();
  private final int[] read = new int[Step.USERS];
  private final int[] delivered = new int[Step.USERS];
  private final boolean direct;

  /** A message. A deleted one has no text, and one sent without a key has an empty key. */
  record Line(int sender, String key, String text, boolean edited) {}

  NaiveConversation(boolean direct) {
    this.direct = direct;
    join(0);
    if (direct) join(1);
  }

  /** Takes the step, and gives the code that it should be refused with, if any. */
  String apply(Step step) {
    int user = step.user();
    return switch (step.action()) {
      case JOIN -> direct ? "conversation_not_found" : join(user);
      case LEAVE -> direct ? "conversation_not_found" : leave(user);
      case REMOVE -> direct ? "conversation_not_found" : remove(user, step.otherUser());
      case SEND -> send(user, "", step.text());
      case SEND_WITH_KEY -> send(user, step.key(), step.text());
      case EDIT -> revise(step, step.text());
      case DELETE -> revise(step, "");
      case READ -> mark(user, step.seq(lines.size()), true);
      case DELIVER -> mark(user, step.seq(lines.size()), false);
      case PULL -> RefusalAssertions.ACCEPTED;
    };
  }

  List<Line> lines() {
    return lines;
  }

  Set<Integer> members() {
    return members;
  }

  /** The user's unread count, read marker and delivery marker, and the conversation's rev. */
  List<Long> standing(int user) {
    long unread =
        unseen.get(user).stream().filter(index -> !lines.get(index).text().isEmpty()).count();
    return List.of(unread, (long) read[user], (long) delivered[user], (long) audiences.size());
  }

  /** The revs above {@code since} that the user should have been told of. */
  List<Long> revsHeardBy(int user, long since) {
    return LongStream.rangeClosed(since + 1, audiences.size())
        .filter(rev -> audiences.get((int) rev - 1).contains(user))
        .boxed()
        .toList();
  }

  private String join(int user) {
    return members.add(user) ? changed() : RefusalAssertions.ACCEPTED;
  }

  private String leave(int user) {
    if (user == OWNER) return "owner_cannot_leave";
    if (!members.contains(user)) return RefusalAssertions.ACCEPTED;
    String outcome = changed();
    members.remove(user);
    unseen.get(user).clear();
    return outcome;
  }

  private String remove(int user, int target) {
    if (!members.contains(user)) return "not_member";
    if (target == OWNER) return "owner_cannot_be_removed";
    if (target == user) return "cannot_remove_self";
    if (user != OWNER) return "not_allowed";
    return members.contains(target) ? leave(target) : "member_not_found";
  }

  private String send(int user, String key, String text) {
    if (!members.contains(user)) return direct ? "conversation_not_found" : "not_member";
    if (!key.isEmpty()
        && lines.stream().anyMatch(line -> line.sender() == user && line.key().equals(key))) {
      return RefusalAssertions.ACCEPTED;
    }
    members.stream()
        .filter(member -> member != user)
        .forEach(member -> unseen.get(member).add(lines.size()));
    lines.add(new Line(user, key, text, false));
    return changed();
  }

  private String revise(Step step, String text) {
    if (lines.isEmpty()) return "message_not_found";
    if (!members.contains(step.user())) return direct ? "message_not_found" : "not_member";
    int index = step.messageIndex(lines.size());
    var line = lines.get(index);
    boolean deleting = text.isEmpty();
    boolean moderating = deleting && !direct && step.user() == OWNER;
    if (line.sender() != step.user() && !moderating) return "not_allowed";
    if (line.text().equals(text)) return RefusalAssertions.ACCEPTED;
    if (line.text().isEmpty()) return "message_deleted";
    lines.set(index, new Line(line.sender(), line.key(), text, line.edited() || !deleting));
    return changed();
  }

  private String mark(int user, int seq, boolean reading) {
    if (!members.contains(user)) return direct ? "conversation_not_found" : "not_member";
    if (seq > lines.size()) return "invalid_input";
    delivered[user] = Math.max(delivered[user], seq);
    if (reading) {
      read[user] = Math.max(read[user], seq);
      unseen.get(user).removeIf(index -> index < seq);
    }
    return RefusalAssertions.ACCEPTED;
  }

  private String changed() {
    audiences.add(Set.copyOf(members));
    return RefusalAssertions.ACCEPTED;
  }
}
