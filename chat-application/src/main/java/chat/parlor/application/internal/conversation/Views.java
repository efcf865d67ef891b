package chat.parlor.application.internal.conversation;

import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.conversation.Member;
import chat.parlor.application.conversation.Unread;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Presences;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.application.storage.UnreadStore.Backlog;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.conversation.Membership;
import chat.parlor.domain.conversation.OwnView;
import chat.parlor.domain.conversation.internal.Reader;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** One user's conversations as they see them, read in a few queries however many there are. */
final class Views {
  private static final Counts NONE = new Counts(0, 0);

  private final Stores stores;
  private final Hub hub;
  private final UserId user;

  Views(Stores stores, Hub hub, UserId user) {
    this.stores = stores;
    this.hub = hub;
    this.user = user;
  }

  Unread totalUnread() {
    var listed =
        Sight.ofUser(stores, user).stream().map(Sight::reader).filter(Reader::isListed).toList();
    return unread(listed).values().stream().reduce(NONE, Counts::plus);
  }

  /** The unread counts that are not zero. */
  Map<ConversationId, Counts> unread(List<Reader> readers) {
    var behind = readers.stream().filter(reader -> reader.backlog() > 0).toList();
    if (behind.isEmpty()) return Map.of();
    var tallies =
        stores
            .unread()
            .tally(
                behind.stream()
                    .map(
                        reader ->
                            new Backlog(
                                reader.conversation(),
                                reader.membership(),
                                reader.unreadBoundary()))
                    .toList());
    var counts = new HashMap<ConversationId, Counts>();
    for (var reader : behind) {
      var tally = Objects.requireNonNull(tallies.get(reader.conversation().id()));
      long count = reader.unread(tally.own(), tally.goneOfOthers());
      if (count != 0) counts.put(reader.conversation().id(), new Counts(count, tally.mentions()));
    }
    return counts;
  }

  ConversationView of(Sight sight) {
    return of(List.of(sight.reader())).get(0);
  }

  List<ConversationView> of(List<Reader> readers) {
    var unread = unread(readers);
    var previews = previews(readers);
    var others = others(readers);
    var online =
        Presences.counts(stores, hub, user, readers.stream().map(Reader::conversation).toList());
    return readers.stream()
        .<ConversationView>map(
            reader -> {
              var id = reader.conversation().id();
              var counts = unread.getOrDefault(id, NONE);
              return new View(
                  reader.conversation(),
                  reader.membership(),
                  reader.view(),
                  counts.messages(),
                  counts.mentions(),
                  Optional.ofNullable(previews.get(id)),
                  Optional.ofNullable(others.get(id)),
                  online.getOrDefault(id, 0));
            })
        .toList();
  }

  private Map<ConversationId, Message> previews(List<Reader> readers) {
    var plain = new ArrayList<Conversation>();
    var previews = new ArrayList<Message>();
    for (var reader : readers) {
      long last = reader.conversation().lastSeq();
      if (reader.view().hiddenCount() > 0) {
        previews.addAll(new Sight(stores, reader).walk(1, last, false, 1));
      } else if (last > reader.view().clearedSeq()) {
        plain.add(reader.conversation());
      }
    }
    previews.addAll(stores.messages().newest(plain));
    return Stamps.forUser(stores, user, previews).stream()
        .collect(Collectors.toMap(Message::conversationId, message -> message));
  }

  private Map<ConversationId, Member> others(List<Reader> readers) {
    var directs =
        readers.stream()
            .map(Reader::conversation)
            .filter(conversation -> conversation.kind() == ConversationKind.DIRECT)
            .map(Conversation::id)
            .toList();
    var memberships =
        stores.memberships().ofConversations(directs).stream()
            .filter(membership -> !membership.userId().equals(user))
            .toList();
    return Members.of(stores, hub, user, memberships).stream()
        .collect(
            Collectors.toMap(member -> member.membership().conversationId(), member -> member));
  }

  record Counts(long messages, long mentions) implements Unread {
    Counts plus(Counts other) {
      return new Counts(messages + other.messages, mentions + other.mentions);
    }
  }

  private record View(
      Conversation conversation,
      Membership membership,
      OwnView ownView,
      long unreadCount,
      long unreadMentions,
      Optional<Message> lastMessage,
      Optional<Member> other,
      int onlineCount)
      implements ConversationView {}
}
