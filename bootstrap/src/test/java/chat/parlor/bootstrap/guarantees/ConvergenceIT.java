package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Person;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clients that come and go at random while others write end with what a fresh fetch gives. */
class ConvergenceIT {
  private static final int STEPS = Site.LONG ? 3_000 : 250;

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void clientsThatDropAndCatchUpConverge(String database, @TempDir Path folder) throws Exception {
    try (var site = new Site(database, folder)) {
      var writers = site.signUp("writer", 2);
      var readers = site.signUp("reader", 3);
      var everyone = Stream.concat(writers.stream(), readers.stream()).toList();
      var rooms = List.of(site.roomOf(everyone), site.roomOf(everyone));
      String lobby = site.roomOf(everyone);
      var followers = readers.stream().map(Follower::new).toList();
      var reconnects = new AtomicInteger();

      var writing =
          CompletableFuture.allOf(
              Site.inBackground(() -> write(writers.get(0), rooms, readers, new Random(1))),
              Site.inBackground(() -> write(writers.get(1), rooms, readers, new Random(2))),
              Site.inBackground(() -> reshuffle(writers.get(0), rooms, readers, new Random(3))));
      IntStream.range(0, followers.size())
          .mapToObj(
              i ->
                  Site.inBackground(
                      () -> roam(followers.get(i), writing, reconnects, new Random(i))))
          .toList()
          .forEach(CompletableFuture::join);
      writing.join();

      writers
          .get(0)
          .api()
          .post("/rooms/" + lobby + "/messages", Map.of("content", "the end"))
          .expect(201);
      followers.forEach(follower -> follower.assertEqualsAFreshFetchAfter("the end"));
      assertThat(reconnects).hasPositiveValue();
    }
  }

  /** Ends connected and caught up. */
  private static void roam(
      Follower follower, Future<?> writing, AtomicInteger reconnects, Random random) {
    while (true) {
      if (follower.connect(random.nextInt(4) == 0 ? random.nextInt(3) : Integer.MAX_VALUE)) {
        LockSupport.parkNanos(random.nextInt(150_000_000));
        if (writing.isDone()) return;
        follower.applyLive();
      }
      follower.drop();
      reconnects.incrementAndGet();
      LockSupport.parkNanos(random.nextInt(100_000_000));
    }
  }

  private static void write(
      Person writer, List<String> rooms, List<Person> readers, Random random) {
    var own = new ArrayList<String>();
    try (var socket = writer.api().connect()) {
      for (int step = 0; step < STEPS; step++) {
        String text = "text " + step;
        int choice = own.isEmpty() ? 0 : random.nextInt(10);
        var frame =
            switch (choice) {
              case 6 -> Map.of("type", "send", "to", any(readers, random).id(), "content", text);
              case 7, 8 -> Map.of("type", "edit", "message_id", any(own, random), "content", text);
              case 9 ->
                  Map.of("type", "delete", "message_id", own.remove(random.nextInt(own.size())));
              default ->
                  Map.of("type", "send", "conversation_id", any(rooms, random), "content", text);
            };
        String id = socket.call(frame).get("id").asText();
        if (choice <= 6) own.add(id);
      }
    }
  }

  private static void reshuffle(
      Person owner, List<String> rooms, List<Person> readers, Random random) {
    for (int step = 0; step < STEPS / 5; step++) {
      String room = any(rooms, random);
      var reader = any(readers, random);
      reader.join(room);
      switch (random.nextInt(4)) {
        case 0 -> reader.api().post("/rooms/" + room + "/leave", Map.of()).expect(204);
        case 1 ->
            owner
                .api()
                .post("/rooms/" + room + "/members/" + reader.id() + "/remove", Map.of())
                .expect(204);
        default -> LockSupport.parkNanos(random.nextInt(100_000_000));
      }
    }
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
