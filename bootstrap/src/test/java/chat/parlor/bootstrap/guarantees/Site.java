package chat.parlor.bootstrap.guarantees;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Postgres;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The real jar on a new database, with a room that some people are in. */
final class Site implements AutoCloseable {
  static final boolean LONG = Boolean.getBoolean("parlor.long");

  final ServerProcess server;
  final Api visitor;

  Site(String database, Path folder, String... jvmFlags) throws SQLException {
    this(
        database.equals("postgresql") ? Postgres.shared().newDatabase() : Map.of(),
        folder,
        jvmFlags);
  }

  Site(Map<String, String> settings, Path folder, String... jvmFlags) {
    server = new ServerProcess(folder).with(settings).withJvmFlags(jvmFlags);
    visitor = new Api(server);
    try {
      server.start();
    } catch (RuntimeException | AssertionError failure) {
      close();
      throw failure;
    }
  }

  /** Runs a task on a thread of its own. */
  static CompletableFuture<Void> inBackground(Runnable task) {
    return CompletableFuture.runAsync(task, work -> new Thread(work).start());
  }

  List<Person> signUp(String name, int count) {
    return IntStream.range(0, count).mapToObj(i -> visitor.signUp(name + i)).toList();
  }

  /** A room of these people, which the first one owns. */
  String roomOf(List<Person> people) {
    String room = people.get(0).createRoom("general");
    people.forEach(person -> person.join(room));
    return room;
  }

  @Override
  public void close() {
    server.close();
  }
}
