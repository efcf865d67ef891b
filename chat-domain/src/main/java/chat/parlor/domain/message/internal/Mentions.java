package chat.parlor.domain.message.internal;

import chat.parlor.domain.user.User;
import chat.parlor.domain.user.UserId;
import chat.parlor.domain.user.internal.Username;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The {@code @usernames} in a text. An email address or a part of a URL is none. */
public final class Mentions {
  private static final Pattern URL_OR_MENTION =
      Pattern.compile(
          "://\\S*+|(?<![\\p{IsLatin}\\u0300-\\u036f\\d_])@([\\w.-]++)(?![\\p{IsLatin}\\u0300-\\u036f])");

  /** For each mention, the usernames that it could be, in lower case and longest first. */
  private final List<List<String>> readings;

  private Mentions(List<List<String>> readings) {
    this.readings = readings;
  }

  public static Mentions in(Content content) {
    if (content.value().indexOf('@') < 0) return new Mentions(List.of());
    return new Mentions(
        URL_OR_MENTION
            .matcher(content.value())
            .results()
            .map(found -> found.group(1))
            .filter(Objects::nonNull)
            .map(Mentions::readingsOf)
            .toList());
  }

  /** The usernames to look up, in lower case. */
  public List<String> candidates() {
    return readings.stream().flatMap(List::stream).distinct().toList();
  }

  /**
   * The users who are named, each once and in the text's order, given those of the candidates who
   * exist.
   */
  public List<UserId> among(List<User> users) {
    var byName =
        users.stream()
            .collect(Collectors.toMap(user -> user.username().toLowerCase(Locale.ROOT), User::id));
    return readings.stream()
        .flatMap(names -> names.stream().filter(byName::containsKey).limit(1))
        .map(byName::get)
        .distinct()
        .toList();
  }

  /** A username may end in a dot or a dash, but more often those belong to the sentence. */
  private static List<String> readingsOf(String word) {
    String name = word.toLowerCase(Locale.ROOT);
    int shortest = name.length();
    while (shortest > 0 && ".-".indexOf(name.charAt(shortest - 1)) >= 0) shortest--;
    var names = new ArrayList<String>();
    for (int length = Math.min(name.length(), Username.MAX_LENGTH); length >= shortest; length--) {
      names.add(name.substring(0, length));
    }
    return names.stream().filter(Username::isValid).toList();
  }
}
