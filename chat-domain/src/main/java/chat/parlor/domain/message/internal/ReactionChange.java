package chat.parlor.domain.message.internal;

import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.internal.Revs;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.Reaction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * A reaction that was put on a message or taken off. It takes two revs. The first is for telling
 * the member which are now their own; were it the second, a client cut off between the two would
 * never catch up on it.
 *
 * @param noted the conversation at the first of the two
 * @param own the member's emoji on the message from now on
 */
public record ReactionChange(Conversation noted, List<String> own, MessageChange change) {
  private static final int MAX_EMOJI = 100;

  /** Empty if the member has reacted with this already. Every member may, in a channel too. */
  public static Optional<ReactionChange> add(
      Seat seat, Message message, List<String> own, Emoji emoji) {
    if (message.isDeleted()) throw Refusals.messageDeleted();
    String spelling = spelling(message, emoji);
    if (own.contains(spelling)) return Optional.empty();
    return Optional.of(count(seat, message, own, spelling, 1));
  }

  /** Empty if the member has not reacted with this. */
  public static Optional<ReactionChange> remove(
      Seat seat, Message message, List<String> own, Emoji emoji) {
    String spelling = spelling(message, emoji);
    if (!own.contains(spelling)) return Optional.empty();
    return Optional.of(count(seat, message, own, spelling, -1));
  }

  /** Takes off all the reactions of a user who is gone, and so need not be told. */
  public static MessageChange withdraw(Conversation before, Message message, List<String> own) {
    var left =
        message.reactions().stream()
            .map(one -> own.contains(one.emoji()) ? reaction(one.emoji(), one.count() - 1) : one)
            .filter(one -> one.count() > 0)
            .toList();
    return MessageChange.of(before, message.toBuilder().reactions(left));
  }

  private static String spelling(Message message, Emoji emoji) {
    return message.reactions().stream()
        .map(Reaction::emoji)
        .filter(emoji::looksLike)
        .findFirst()
        .orElse(emoji.value());
  }

  private static ReactionChange count(
      Seat seat, Message message, List<String> own, String emoji, int step) {
    var counts = new LinkedHashMap<String, Integer>();
    message.reactions().forEach(reaction -> counts.put(reaction.emoji(), reaction.count()));
    if (counts.merge(emoji, step, Integer::sum) == 0) counts.remove(emoji);
    if (counts.size() > MAX_EMOJI) throw Refusals.tooManyReactions(MAX_EMOJI);
    var reactions =
        counts.entrySet().stream().map(one -> reaction(one.getKey(), one.getValue())).toList();
    var ownNow =
        counts.keySet().stream()
            .filter(one -> one.equals(emoji) ? step > 0 : own.contains(one))
            .toList();
    var noted = Revs.next(seat.conversation()).build();
    return new ReactionChange(
        noted, ownNow, MessageChange.of(noted, message.toBuilder().reactions(reactions)));
  }

  private static Reaction reaction(String emoji, int count) {
    return Reaction.builder().emoji(emoji).count(count).build();
  }
}
