package chat.parlor.bootstrap.guarantees;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.Postgres;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** The real jar on a new database of the named kind, with a room that some people are in. */
final class Site implements AutoCloseable {
  static final boolean LONG = Boolean.getBoolean("parlor.long");

  final ServerProcess server;
  final Api visitor;
  final Postgres postgres;
  private final Map<String, String> settings = new HashMap<>();

  Site(String database, Path folder, String... jvmFlags) throws IOException, SQLException {
    server = new ServerProcess(folder).withJvmFlags(jvmFlags);
    visitor = new Api(server);
    postgres =
        database.equals("postgresql")
            ? Postgres.startIn(Files.createDirectory(folder.resolve("postgres")))
            : null;
    try {
      if (postgres != null) settings.putAll(postgres.newDatabase());
      server.with(settings);
      server.start();
    } catch (SQLException | RuntimeException | AssertionError failure) {
      close();
      throw failure;
    }
  }

  /** Runs a task on a thread of its own. */
  static CompletableFuture<Void> inBackground(Runnable task) {
    return CompletableFuture.runAsync(task, work -> new Thread(work).start());
  }

  Connection connectToPostgres() throws SQLException {
    return DriverManager.getConnection(
        settings.get("PARLOR_DB_URL"), settings.get("PARLOR_DB_USER"), "");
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
  public void close() throws IOException {
    server.close();
    if (postgres != null) postgres.close();
  }
}
