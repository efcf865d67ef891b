package chat.parlor.application.internal.user;

import chat.parlor.application.Page;
import chat.parlor.application.PageRequest;
import chat.parlor.application.internal.Slice;
import chat.parlor.application.internal.Stores;
import chat.parlor.application.internal.core.Regards;
import chat.parlor.domain.internal.SearchQuery;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Username;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Lists of users, which go in order of username. */
public final class UserPages {
  private UserPages() {}

  /** The stored users whose names contain {@code query}. */
  public static Slice<User> search(Stores stores, String query, PageRequest page) {
    String key = new SearchQuery(query).nameKey();
    String after = after(page);
    return Slice.ofWindow(
        stores.users().search(key, after, page.offset(), Slice.windowSize(page)),
        page,
        UserPages::key,
        () -> stores.users().count(key, after));
  }

  /** A page of these users, as the viewer may see them. */
  static Page<User> of(Stores stores, UserId viewer, List<User> users, PageRequest page) {
    String after = after(page);
    var rest =
        users.stream()
            .filter(user -> key(user).compareTo(after) > 0)
            .sorted(Comparator.comparing(UserPages::key))
            .toList();
    return Slice.of(rest, page, UserPages::key).as(some -> Regards.show(stores, viewer, some));
  }

  private static String after(PageRequest page) {
    if (!page.cursor().map(Username::isValid).orElse(true)) throw Slice.badCursor();
    return page.cursor().orElse("");
  }

  private static String key(User user) {
    return user.username().toLowerCase(Locale.ROOT);
  }
}
