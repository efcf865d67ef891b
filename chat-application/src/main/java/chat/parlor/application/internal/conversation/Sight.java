package chat.parlor.application.internal.conversation;

import chat.parlor.application.internal.Stores;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Reader;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.internal.Refusals;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.message.internal.Author;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One member's sight of one conversation: all its messages but those that they hid or cleared. */
public final class Sight {
  private static final int MAX_STRIDE = 1_000;

  private final Stores stores;
  private final Reader reader;

  /** A message, with the sight of a member who may read its conversation. */
  public record Of(Sight sight, Message message) {
    public Seat seat() {
      return sight.reader.seat();
    }

    public boolean isVisible() {
      return !sight.visible(List.of(message)).isEmpty();
    }

    /** To one who hid or cleared it, a message does not exist. */
    public Of requireVisible() {
      if (!isVisible()) throw Refusals.messageNotFound();
      return this;
    }
  }

  Sight(Stores stores, Reader reader) {
    this.stores = stores;
    this.reader = reader;
  }

  public static Sight from(Stores stores, Seat seat) {
    return new Sight(stores, Reader.of(seat, stores.views().find(seat.membership())));
  }

  /** The access check for a message. It may yet be one that the user hid or cleared. */
  public static Of of(Stores stores, UserId user, MessageId id) {
    return of(stores, user, stores.message(id));
  }

  /** The same check, for a message that has been found in some other way. */
  public static Of of(Stores stores, UserId user, Message message) {
    var conversation =
        stores.findConversation(message.conversationId()).orElseThrow(Refusals::messageNotFound);
    var author = Author.at(conversation, stores.memberships().find(conversation.id(), user));
    return new Of(from(stores, author.seat()), message);
  }

  /** The user's sight of each conversation that they are in, in any order. */
  public static List<Sight> ofUser(Stores stores, UserId user) {
    var views = stores.views().ofUser(user);
    return stores.seats(user).stream()
        .map(
            seat ->
                new Sight(
                    stores,
                    Reader.of(seat, Optional.ofNullable(views.get(seat.conversation().id())))))
        .toList();
  }

  /** Those of these messages that the user may read and sees, in any order. */
  public static List<Of> readable(Stores stores, UserId user, List<Message> messages) {
    var byConversation = messages.stream().collect(Collectors.groupingBy(Message::conversationId));
    var readable = new ArrayList<Of>();
    for (var conversation : stores.conversations().findAll(byConversation.keySet())) {
      var member = stores.memberships().find(conversation.id(), user).filter(Membership::isActive);
      if (member.isEmpty()) continue;
      var sight = from(stores, new Seat(conversation, member.get()));
      sight
          .visible(byConversation.getOrDefault(conversation.id(), List.of()))
          .forEach(message -> readable.add(new Of(sight, message)));
    }
    return readable;
  }

  public Reader reader() {
    return reader;
  }

  public Conversation conversation() {
    return reader.conversation();
  }

  /** Those of this conversation's messages that the member sees, in the same order. */
  public List<Message> visible(List<Message> messages) {
    var kept =
        messages.stream().filter(message -> message.seq() > reader.view().clearedSeq()).toList();
    if (reader.view().hiddenCount() == 0) return kept;
    var hidden =
        stores.views().hiddenAmong(reader.membership(), kept.stream().map(Message::seq).toList());
    return kept.stream().filter(message -> !hidden.contains(message.seq())).toList();
  }

  /** These messages, ready to be handed to the member. */
  public List<Message> stamp(List<Message> messages) {
    return Stamps.forUser(stores, reader.seat().userId(), messages);
  }

  /** The visible messages from {@code first} to {@code last}. */
  public Stretch stretch(long first, long last, boolean omitsDeleted) {
    long start = Math.max(first, reader.view().clearedSeq() + 1);
    return new Stretch(stores, this, start, last, omitsDeleted);
  }

  /**
   * The oldest {@code count} visible messages from {@code first} to {@code last}, or the newest and
   * then newest first. With no gaps in {@code seq}, this is one range unless some are hidden.
   */
  public List<Message> walk(long first, long last, boolean forward, int count) {
    long low = Math.max(first, reader.view().clearedSeq() + 1);
    long high = last;
    var found = new ArrayList<Message>();
    for (long stride = count;
        low <= high && found.size() < count;
        stride = Math.min(2 * stride, MAX_STRIDE)) {
      long from = forward ? low : Math.max(low, high - stride + 1);
      long to = forward ? Math.min(high, low + stride - 1) : high;
      var stretch = new ArrayList<>(visible(stores.messages().range(conversation(), from, to)));
      if (forward) {
        low = to + 1;
      } else {
        high = from - 1;
        Collections.reverse(stretch);
      }
      found.addAll(stretch);
    }
    return found.subList(0, Math.min(count, found.size()));
  }
}
