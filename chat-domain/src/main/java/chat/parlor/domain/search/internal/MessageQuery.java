package chat.parlor.domain.search.internal;

import chat.parlor.domain.SearchKey;
import chat.parlor.domain.internal.SearchQuery;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The words that a message must all have, in any order. One with no words matches nothing. */
public final class MessageQuery {
  /** More would cost an index more than they save in checking its candidates. */
  private static final int MAX_TERMS = 12;

  private final List<String> words;

  public MessageQuery(String typed) {
    words = Words.of(SearchQuery.required(typed).value()).list().stream().distinct().toList();
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  /** The rule itself. An index only narrows down the texts that are put to it. */
  public boolean matches(String text) {
    String key = SearchKey.of(text);
    // Most texts fail here, which spares splitting them.
    for (String word : words) {
      if (!key.contains(word)) return false;
    }
    return !isEmpty() && words.stream().allMatch(Words.ofKey(key)::has);
  }

  /** Each is the start of one of the {@link Words#terms} of any text that matches. */
  public List<String> terms() {
    return words.stream()
        .flatMap(
            word -> Words.isUnspaced(word) ? Words.grams(word, false).stream() : Stream.of(word))
        .map(Fingerprint::of)
        .distinct()
        .sorted(Comparator.comparingInt(String::length).reversed())
        .limit(MAX_TERMS)
        .toList();
  }
}
