package chat.parlor.benchmarks;

import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * A database to search in. Half of its messages are in one room, and the rest in 249 others. {@link
 * #SEARCHER} is in all but 50 of them. One message in twenty is Chinese.
 *
 * @param rooms the large one first
 * @param lines every message, oldest first
 * @param aside a message of {@link #AUTHOR}'s in another room
 */
record Archive(List<ConversationId> rooms, List<Line> lines, UUID aside) {
  static final String SEARCHER = "searcher";
  static final String AUTHOR = "author";
  static final int OWN_ROOMS = 200;

  private static final int ROOMS = 250;
  private static final int LONGEST_EXCHANGE = 16;

  /** A message, and the place of its room. */
  record Line(int room, String text) {}

  static Archive seed(Seeder seeder, Prose prose, int messages) {
    var author = seeder.account(AUTHOR);
    var searcher = seeder.account(SEARCHER);
    var rooms =
        IntStream.range(0, ROOMS).mapToObj(i -> author.rooms().create("room " + i).id()).toList();
    rooms.subList(0, OWN_ROOMS).forEach(searcher.rooms()::join);
    var lines = write(prose, messages);
    seeder.send(
        List.of(author),
        messages,
        i -> Draft.of(Target.conversation(rooms.get(lines.get(i).room())), lines.get(i).text()));
    var aside = author.messages().send(author.rooms().create("aside").id(), "aside");
    return new Archive(rooms, lines, aside.id().value());
  }

  private static List<Line> write(Prose prose, int messages) {
    var random = new Random(2);
    var lines = new ArrayList<Line>();
    while (lines.size() < messages) {
      int room = random.nextBoolean() ? 0 : 1 + random.nextInt(ROOMS - 1);
      int exchange = Math.min(1 + random.nextInt(LONGEST_EXCHANGE), messages - lines.size());
      for (int i = 0; i < exchange; i++) {
        lines.add(
            new Line(room, random.nextInt(20) == 0 ? prose.chineseMessage() : prose.message()));
      }
    }
    return lines;
  }
}
