package chat.parlor.application.internal.conversation;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.ConversationQuery;
import chat.parlor.application.conversation.ConversationView;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.hub.Hub;
import chat.parlor.domain.SearchKey;
import chat.parlor.domain.conversation.internal.Reader;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks and orders a user's conversations for one page of their list. */
final class Listing {
  private final ConversationQuery query;
  private final PageRequest page;
  private final Optional<Rank> after;
  private final SearchQuery text;
  private final String key;

  Listing(ConversationQuery query, PageRequest page) {
    this.query = query;
    this.page = page;
    after = page.cursor().map(Rank::parse);
    text = new SearchQuery(query.text());
    key = text.nameKey();
  }

  Page<ConversationView> read(Stores stores, Hub hub, UserId user) {
    var views = new Views(stores, hub, user);
    var readers =
        Sight.ofUser(stores, user).stream()
            .map(Sight::reader)
            .filter(this::isWanted)
            .sorted(Comparator.comparing(this::rank))
            .toList();
    if (!key.isEmpty()) readers = named(stores, user, readers);
    if (query.unreadOnly()) {
      var unread = views.unread(readers);
      readers =
          readers.stream()
              .filter(reader -> unread.containsKey(reader.conversation().id()))
              .toList();
    }
    return Slice.of(readers, page, this::rank).as(views::of);
  }

  private Rank rank(Reader reader) {
    return Rank.of(reader, query);
  }

  private boolean isWanted(Reader reader) {
    boolean archived = reader.view().isArchived();
    return reader.isListed()
        && query.kinds().contains(reader.conversation().kind())
        && query.archived().orElse(archived) == archived
        && (reader.conversation().lastSeq() > 0 || query.empty() != ConversationQuery.Empty.OMITTED)
        && (after.isEmpty() || rank(reader).compareTo(after.get()) > 0);
  }

  private List<Reader> named(Stores stores, UserId user, List<Reader> readers) {
    var others =
        readers.stream().flatMap(reader -> reader.conversation().otherThan(user).stream()).toList();
    var people =
        stores.users().findAll(others).stream()
            .filter(text.users())
            .map(User::id)
            .collect(Collectors.toSet());
    return readers.stream()
        .filter(
            reader -> {
              var conversation = reader.conversation();
              return conversation.name().filter(this::matches).isPresent()
                  || conversation.handle().filter(this::matches).isPresent()
                  || conversation.otherThan(user).filter(people::contains).isPresent();
            })
        .toList();
  }

  private boolean matches(String name) {
    return SearchKey.of(name).contains(key);
  }
}
