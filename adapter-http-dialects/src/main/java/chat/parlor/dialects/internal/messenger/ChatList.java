package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.domain.conversation.Conversation;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The caller's chats that a query finds, pinned ones first and then by latest activity. */
record ChatList(Actor caller, ConversationQuery query, Predicate<Conversation> filter) {
  /** Text that is the name of a type finds the chats of that type, too. */
  static ChatList of(Actor caller, boolean archived, String text) {
    var all = ConversationQuery.inbox().withArchived(archived);
    var type =
        Stream.of(ChatType.values())
            .filter(one -> one.name().equalsIgnoreCase(text.strip()))
            .findAny();
    if (type.isEmpty()) return new ChatList(caller, all.withText(text), chat -> true);
    var named =
        caller.conversations().list(all.withText(text), PageRequest.all()).items().stream()
            .map(ConversationView::id)
            .collect(Collectors.toSet());
    return new ChatList(
        caller, all, chat -> ChatType.of(chat) == type.get() || named.contains(chat.id()));
  }

  List<ConversationView> first(int limit) {
    return stream(limit).limit(limit).toList();
  }

  /** Those that follow this chat. If it is not on the list, those with lower ids. */
  List<ConversationView> after(long id, int limit) {
    var from =
        stream(2 * limit)
            .dropWhile(view -> view.conversation().number() != id)
            .limit(limit + 1L)
            .toList();
    if (!from.isEmpty()) return from.subList(1, from.size());
    return stream(limit).filter(view -> view.conversation().number() < id).limit(limit).toList();
  }

  private Stream<ConversationView> stream(int expected) {
    return Paging.stream(expected, page -> caller.conversations().list(query, page))
        .filter(view -> filter.test(view.conversation()));
  }
}
