package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Lengthy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clients that come and go at random while others write end with what a fresh fetch gives. */
@Lengthy
class ConvergenceIT {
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
      var owner = writers.get(0);
      var admin = writers.get(1);
      for (String room : rooms) {
        String member = "/rooms/" + room + "/members/" + admin.id();
        owner.api().call("PATCH", member, Map.of("role", "admin")).expect(200);
      }

      var writing =
          CompletableFuture.allOf(
              Site.inBackground(() -> new Bustle(rooms, readers, 1).write(owner)),
              Site.inBackground(() -> new Bustle(rooms, readers, 2).write(admin)),
              Site.inBackground(() -> new Bustle(rooms, readers, 3).reshuffle(owner)),
              Site.inBackground(() -> new Bustle(rooms, readers, 4).arrange()));
      IntStream.range(0, followers.size())
          .mapToObj(
              i ->
                  Site.inBackground(
                      () -> roam(followers.get(i), writing, reconnects, new Random(i))))
          .toList()
          .forEach(CompletableFuture::join);
      writing.join();

      owner.api().post("/rooms/" + lobby + "/messages", Map.of("content", "the end")).expect(201);
      followers.forEach(follower -> follower.assertEqualsAFreshFetchAfter("the end", owner));
      assertThat(reconnects).hasPositiveValue();
      assertThat(followers)
          .flatMap(Follower::kindsApplied)
          .contains(
              "message.updated",
              "member.updated",
              "conversation.updated",
              "view.updated muted",
              "view.updated hidden",
              "view.updated my_reactions");
    }
  }

  /** A page that passes the rev of the sync still lacks the old messages that changed after it. */
  @Test
  void catchingUpGoesOnPastTheSyncWhileThereIsMore(@TempDir Path folder) throws Exception {
    try (var site = new Site("h2", folder)) {
      var reader = site.signUp("reader", 1).get(0);
      String messages = "/rooms/" + site.roomOf(List.of(reader)) + "/messages";
      var api = reader.api();
      String old = api.post(messages, Map.of("content", "old")).expect(201).get("id").asText();
      var follower = new Follower(reader);

      follower.connect(
          Integer.MAX_VALUE,
          () -> {
            for (int i = 0; i <= Follower.PAGE; i++) {
              api.post(messages, Map.of("content", "new " + i)).expect(201);
            }
            api.call("PUT", "/messages/" + old + "/reactions/%F0%9F%91%8D", Map.of()).expect(204);
          });

      api.post(messages, Map.of("content", "the end")).expect(201);
      follower.assertEqualsAFreshFetchAfter("the end", reader);
    }
  }

  /** Ends connected and caught up. */
  private static void roam(
      Follower follower, Future<?> writing, AtomicInteger reconnects, Random random) {
    while (true) {
      if (follower.connect(random.nextInt(4) == 0 ? random.nextInt(3) : Integer.MAX_VALUE)) {
        LockSupport.parkNanos(random.nextInt(150_000_000));
        if (writing.isDone()) return;
        follower.applyLive(random.nextInt(8));
      }
      follower.drop();
      reconnects.incrementAndGet();
      LockSupport.parkNanos(random.nextInt(100_000_000));
    }
  }
}
