package chat.parlor.benchmarks;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Sent;
import chat.parlor.application.message.Target;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Storage;
import chat.parlor.domain.conversation.Conversation;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes users, rooms and messages through the library. Its tokens work on the jar afterwards. */
final class Seeder implements AutoCloseable {
  static final int BCRYPT_COST = 4;
  static final String PASSWORD = "not a secret";

  // Many callers at once let the writer share one commit among them.
  private static final int CALLERS = 256;
  // The hasher refuses a long line.
  private static final int SIGNING_IN = 16;
  // The writer refuses a user who has 1,024 changes waiting.
  private static final int SENDS_WAITING = 900;
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Parlor parlor;
  private final IndexWatch index;
  private final AtomicInteger users = new AtomicInteger();

  /** {@code beside} is the index that the server keeps beside a database that has none. */
  Seeder(Storage storage, Optional<SearchIndex.Source> beside) {
    var database = storage.open();
    index = new IndexWatch(beside.or(database::searchIndex).orElseThrow());
    var accounts = AccountOptions.of(new BcryptHasher(BCRYPT_COST), new JwtFormat());
    parlor = Parlor.builder().storage(() -> database).searchIndex(index).accounts(accounts).build();
  }

  /** Rooms whose members are all signed in, each in one room only. */
  List<Room> rooms(int count, int size) {
    Progress.say("Seeding " + count + " room(s) of " + size);
    var grants = inParallel(SIGNING_IN, count * size, i -> signUp(nextName()));
    var actors = grants.stream().map(grant -> parlor.as(grant.user().id())).toList();
    var ids =
        inParallel(CALLERS, count, i -> actors.get(i * size).rooms().create("room " + i).id());
    inParallel(CALLERS, count * size, i -> join(actors.get(i), ids.get(i / size)));
    var tokens = grants.stream().map(Grant::accessToken).toList();
    return IntStream.range(0, count)
        .mapToObj(i -> new Room(ids.get(i).value(), tokens.subList(i * size, (i + 1) * size)))
        .toList();
  }

  /** Adds members who never sign in. */
  List<Actor> addMembers(UUID room, int count) {
    Progress.say("Seeding " + count + " more members");
    return inParallel(
        CALLERS,
        count,
        i -> {
          String name = nextName();
          return join(parlor.as(parlor.users().ensure(name, name).id()), new ConversationId(room));
        });
  }

  /** Someone who can sign in with this name and {@link #PASSWORD}. */
  Actor account(String name) {
    return parlor.as(signUp(name).user().id());
  }

  /** Has the senders take turns, with messages as long as those of the load. */
  void send(UUID room, List<Actor> senders, int count) {
    var draft = Draft.of(Target.conversation(new ConversationId(room)), Frames.CONTENT);
    send(senders, count, i -> draft.withClientId(Frames.newClientId()));
  }

  /** Sends the drafts in order, and waits for the search index, so that no server has to. */
  void send(List<Actor> senders, int count, IntFunction<Draft> drafts) {
    Progress.say("Seeding " + count + " messages");
    var waiting = new ArrayDeque<CompletableFuture<Sent>>();
    for (int i = 1; i <= count; i++) {
      if (waiting.size() == SENDS_WAITING) Waiting.on(waiting.remove(), PATIENCE, "a send");
      waiting.add(senders.get(i % senders.size()).messages().sendAsync(drafts.apply(i - 1)));
      if (i % 100_000 == 0) Progress.say("  " + i + " of " + count);
    }
    waiting.forEach(send -> Waiting.on(send, PATIENCE, "a send"));
    index.await(
        senders.get(0).rooms().list(PageRequest.all()).items().stream()
            .map(room -> room.conversation())
            .collect(Collectors.toMap(Conversation::number, Conversation::lastSeq)));
    Progress.say("  indexed");
  }

  @Override
  public void close() {
    parlor.close();
  }

  private String nextName() {
    return "user" + users.incrementAndGet();
  }

  private Grant signUp(String name) {
    parlor.accounts().register(Registration.of(name, name + "@example.com", PASSWORD));
    return parlor.accounts().login(Credentials.of(name, PASSWORD));
  }

  private static Actor join(Actor actor, ConversationId room) {
    actor.rooms().join(room);
    return actor;
  }

  private static <T> List<T> inParallel(int threads, int count, IntFunction<T> task) {
    var pool = Executors.newFixedThreadPool(threads);
    try {
      var results =
          IntStream.range(0, count).mapToObj(i -> pool.submit(() -> task.apply(i))).toList();
      return results.stream().map(result -> Waiting.on(result, PATIENCE, "seeding")).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
