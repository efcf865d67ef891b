package chat.parlor.testkit.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random texts from so few letters that they often nearly match, and a search by reading all. */
public final class NaiveSearch {
  private static final int QUERIES = 12;

  private final Random random;

  public NaiveSearch(Random random) {
    this.random = random;
  }

  public String text() {
    return words(1 + random.nextInt(5));
  }

  /** Holds random searches, over all the rooms and in one, against the reader's histories. */
  public void compare(Actor reader, List<ConversationId> rooms) {
    var seen = new ArrayList<Message>();
    rooms.forEach(room -> seen.addAll(Behaviour.transcript(reader, room)));
    seen.sort(Comparator.comparingLong(Message::number).reversed());
    int hits = 0;
    for (int i = 0; i < QUERIES; i++) {
      String query = words(1 + random.nextInt(2));
      var room = rooms.get(random.nextInt(rooms.size()));
      var expected = seen.stream().filter(message -> matches(message.content(), query)).toList();
      int limit = Math.min(100, 1 + expected.size() / 3);
      assertThat(Pages.<Message>walk(limit, page -> reader.search().messages(query, page)))
          .as(query)
          .isEqualTo(expected);
      assertThat(reader.search().messages(room, query, PageRequest.all()).items())
          .as(query + " in one room")
          .isEqualTo(expected.stream().filter(one -> one.conversationId().equals(room)).toList());
      hits += expected.size();
    }
    assertThat(hits).as("hits that were compared").isGreaterThan(QUERIES);
  }

  private static boolean matches(String text, String query) {
    return Stream.of(query.split(" ", -1))
        .allMatch(
            word -> word.charAt(0) > 'z' ? text.contains(word) : (" " + text).contains(" " + word));
  }

  private String words(int count) {
    return Stream.generate(this::word).limit(count).collect(Collectors.joining(" "));
  }

  private String word() {
    String letters = random.nextInt(4) == 0 ? "山川天地" : "abcd";
    return random
        .ints(1 + random.nextInt(4), 0, letters.length())
        .mapToObj(at -> letters.substring(at, at + 1))
        .collect(Collectors.joining());
  }
}
