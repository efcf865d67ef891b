package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.internal.Seat;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** One user's conversations as they see them, read in a few queries however many there are. */
public final class Views {
  private final Stores stores;
  private final Hub hub;
  private final UserId user;

  public Views(Stores stores, Hub hub, UserId user) {
    this.stores = stores;
    this.hub = hub;
    this.user = user;
  }

  /** The user's seat in each conversation that they are in. */
  List<Seat> seats() {
    var memberships =
        stores.memberships().ofUser(user).stream()
            .collect(Collectors.toMap(Membership::conversationId, membership -> membership));
    return stores.conversations().ofMember(user).stream()
        .map(
            conversation ->
                Seat.of(conversation, Optional.ofNullable(memberships.get(conversation.id()))))
        .toList();
  }

  /** The unread counts that are not zero. */
  Map<ConversationId, Long> unread(List<Seat> seats) {
    var behind = seats.stream().filter(seat -> seat.backlog() > 0).toList();
    if (behind.isEmpty()) return Map.of();
    var tallies =
        stores
            .messages()
            .tally(behind.stream().collect(Collectors.toMap(Seat::membership, Seat::conversation)));
    var counts = new HashMap<ConversationId, Long>();
    for (var seat : behind) {
      var tally = Objects.requireNonNull(tallies.get(seat.conversation().id()));
      long count = seat.unread(tally.own(), tally.deletedOfOthers());
      if (count != 0) counts.put(seat.conversation().id(), count);
    }
    return counts;
  }

  ConversationView of(Seat seat) {
    return of(List.of(seat)).get(0);
  }

  List<ConversationView> of(List<Seat> seats) {
    var conversations = seats.stream().map(Seat::conversation).toList();
    var unread = unread(seats);
    var newest = newest(conversations);
    var others = others(conversations);
    return seats.stream()
        .<ConversationView>map(
            seat -> {
              var id = seat.conversation().id();
              return new View(
                  seat.conversation(),
                  seat.membership(),
                  unread.getOrDefault(id, 0L),
                  Optional.ofNullable(newest.get(id)),
                  Optional.ofNullable(others.get(id)),
                  hub.ask(audience -> audience.onlineCount(id)));
            })
        .toList();
  }

  private Map<ConversationId, Message> newest(List<Conversation> conversations) {
    return Receipts.stamp(stores, stores.messages().newest(conversations)).stream()
        .collect(Collectors.toMap(Message::conversationId, message -> message));
  }

  private Map<ConversationId, Member> others(List<Conversation> conversations) {
    var directs =
        conversations.stream()
            .filter(conversation -> conversation.kind() == ConversationKind.DIRECT)
            .map(Conversation::id)
            .toList();
    var memberships =
        stores.memberships().ofConversations(directs).stream()
            .filter(membership -> !membership.userId().equals(user))
            .toList();
    return Members.of(stores, hub, memberships).stream()
        .collect(
            Collectors.toMap(member -> member.membership().conversationId(), member -> member));
  }

  private record View(
      Conversation conversation,
      Membership membership,
      long unreadCount,
      Optional<Message> lastMessage,
      Optional<Member> other,
      int onlineCount)
      implements ConversationView {}
}
