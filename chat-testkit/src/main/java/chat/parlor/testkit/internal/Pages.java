package chat.parlor.testkit.internal;

import static chat.parlor.testkit.internal.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.conversation.Changes;
import chat.parlor.domain.conversation.ConversationId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;

/** Walks through lists, holding each page to the rules of paging. */
public final class Pages {
  private Pages() {}

  public static <T> List<T> walk(int limit, Function<PageRequest, Page<T>> list) {
    var first = PageRequest.first(limit);
    var page = list.apply(first);
    var items = new ArrayList<>(page.items());
    var cursors = new HashSet<String>();
    while (page.next().isPresent()) {
      String cursor = page.next().orElseThrow();
      assertThat(page.items()).as("a page that has a next").hasSize(limit);
      assertThat(cursors.add(cursor)).as("the cursor %s is new", cursor).isTrue();
      page = list.apply(first.after(cursor));
      assertThat(page.items()).as("a page that was promised").isNotEmpty();
      items.addAll(page.items());
    }
    assertThat(page.items()).hasSizeLessThanOrEqualTo(limit);
    return items;
  }

  /** Catches up from {@code since}, which must end at the conversation's present rev. */
  public static List<Changes> changes(Actor actor, ConversationId id, long since, int limit) {
    var page = actor.conversations().changes(id, since, limit);
    var pages = new ArrayList<>(List.of(page));
    for (long cursor = since; page.more(); pages.add(page)) {
      assertThat(page.rev()).as("the next since").isGreaterThan(cursor);
      cursor = page.rev();
      page = actor.conversations().changes(id, cursor, limit);
    }
    assertThat(page.rev()).isEqualTo(page.conversation().conversation().rev());
    return pages;
  }

  public static <T> T only(Page<T> page) {
    assertThat(page.items()).hasSize(1);
    return page.items().get(0);
  }

  public static void assertRefusesBadCursors(Function<PageRequest, Page<?>> list) {
    for (var cursor : List.of("not a cursor!", "' OR 1=1 --", "\0", "%".repeat(5_000))) {
      assertRefused("invalid_input", () -> list.apply(PageRequest.first().after(cursor)));
    }
  }
}
