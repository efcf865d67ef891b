package chat.parlor.application.internal.search;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.conversation.Sight;
import chat.parlor.application.internal.conversation.Stamps;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.room.Directory;
import chat.parlor.application.room.Room;
import chat.parlor.application.room.RoomQuery;
import chat.parlor.application.search.Search;
import chat.parlor.application.storage.SearchStore.Text;
import chat.parlor.application.storage.Span;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.search.internal.MessageQuery;
import chat.parlor.domain.user.UserId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Searching, for one user. */
public final class SearchUseCases implements Search {
  private static final int MIN_CHECKED = 32;
  private static final int MAX_CHECKED = 1_000;

  private final Core core;
  private final Indexing indexing;
  private final UserId user;

  public SearchUseCases(Core core, Indexing indexing, UserId user) {
    this.core = core;
    this.indexing = indexing;
    this.user = user;
  }

  @Override
  public Page<Message> messages(String query, PageRequest page) {
    return find(new MessageQuery(query), page, stores -> Sight.ofUser(stores, user));
  }

  @Override
  public Page<Message> messages(ConversationId conversation, String query, PageRequest page) {
    return find(
        new MessageQuery(query),
        page,
        stores -> List.of(Sight.from(stores, stores.seat(conversation, user))));
  }

  @Override
  public Page<Room> rooms(String typed, PageRequest page) {
    var query = RoomQuery.all().withText(SearchQuery.required(typed).value());
    return new Directory(core, user).find(query, page);
  }

  private Page<Message> find(
      MessageQuery query, PageRequest page, Function<Stores, List<Sight>> sights) {
    long before = Slice.numberCursor(page).orElse(Long.MAX_VALUE);
    var scope =
        core.read(stores -> sights.apply(stores).stream().map(SearchUseCases::span).toList());
    if (query.isEmpty()) return Slice.empty(page);
    int wanted = Slice.fetchSize(page);
    var found =
        indexing.hunt(
            query,
            scope,
            before,
            hunt -> {
              var seen = new ArrayList<Message>();
              int count = Math.min(wanted, MAX_CHECKED);
              while (seen.size() < wanted) {
                var hits = hunt.next(count);
                if (hits.isEmpty()) break;
                seen.addAll(core.read(stores -> check(stores, sights.apply(stores), query, hits)));
                count = Math.min(MAX_CHECKED, Math.max(MIN_CHECKED, count * 2));
              }
              return seen;
            });
    return Slice.of(found, page, Message::number);
  }

  private static Span span(Sight sight) {
    var conversation = sight.conversation();
    return new Span(
        conversation.number(), sight.reader().view().clearedSeq() + 1, conversation.lastSeq());
  }

  /** Those of the hits that the user may see and that match, all as of one snapshot. */
  private List<Message> check(
      Stores stores, List<Sight> sights, MessageQuery query, List<Text> hits) {
    var seqs =
        hits.stream()
            .collect(
                Collectors.groupingBy(
                    Text::conversation, Collectors.mapping(Text::seq, Collectors.toList())));
    var kept = new ArrayList<Message>();
    for (var sight : sights) {
      var here = seqs.get(sight.conversation().number());
      if (here != null) {
        kept.addAll(sight.visible(stores.messages().at(sight.conversation(), here)));
      }
    }
    kept.removeIf(message -> !query.matches(message.content()));
    kept.sort(Comparator.comparingLong(Message::number).reversed());
    return Stamps.forUser(stores, user, kept);
  }
}
