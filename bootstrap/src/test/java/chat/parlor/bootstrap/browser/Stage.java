package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * One server and two browsers. Ada and Bob stay signed in from test to test, so a test makes rooms
 * of its own, and users too if it changes them or counts all that they have.
 */
final class Stage implements AutoCloseable {
  /** Every user's, as {@link Api#signUp} sets it. */
  static final String PASSWORD = "correct horse";

  private final Path folder = Files.createTempDirectory("parlor-browser");
  private final ServerProcess server = new ServerProcess(folder);
  private final OtherSite otherSite = new OtherSite();
  private final List<Browser> browsers = new ArrayList<>();
  private final Map<String, Person> people = new HashMap<>();

  private Stage() throws IOException {}

  static Stage open(Chromium chromium) {
    try {
      var stage = new Stage();
      try {
        stage.start(chromium);
        return stage;
      } catch (RuntimeException | AssertionError e) {
        stage.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Browser first() {
    return browsers.get(0);
  }

  Browser second() {
    return browsers.get(1);
  }

  Browser ada() {
    return signedIn(first(), "ada");
  }

  Browser bob() {
    return signedIn(second(), "bob");
  }

  Browser administrator() {
    return first().as("admin");
  }

  Browser signedIn(Browser browser, String username) {
    person(username);
    return browser.as(username);
  }

  /**
   * A user's own client of the API, for what a test does not do on screen. They are made if new.
   */
  Person person(String username) {
    return people.computeIfAbsent(username, new Api(server)::signUp);
  }

  /** Makes a room that Ada owns and Bob has joined, and gives its id. */
  String room(String name) {
    String room = person("ada").createRoom(name);
    person("bob").join(room);
    return room;
  }

  /** Sends a message through the API, and gives its id. */
  String say(String username, String room, String content) {
    var sent =
        person(username).api().post("/rooms/" + room + "/messages", Map.of("content", content));
    return sent.expect(201).get("id").asText();
  }

  /** The texts that the server has of a conversation. */
  List<String> stored(String room) {
    return person("ada").history(room).stream().map(m -> m.get("content").asText()).toList();
  }

  /** The index follows the messages by a moment, and the client asks it only once. */
  void awaitSearchable(String username, String word) {
    await()
        .atMost(PATIENCE)
        .until(() -> person(username).fetch("/search?q=" + word).findValue("seq") != null);
  }

  /** Waits for mail to a user with a link to a route of the client, and gives that link. */
  String mailedLink(String username, String route) {
    return await()
        .atMost(PATIENCE)
        .until(
            () -> findLink("To: " + username + "@example.com", url() + route), Optional::isPresent)
        .orElseThrow();
  }

  URI url() {
    return server.url();
  }

  URI otherSite() {
    return otherSite.url();
  }

  /** Kills the server, and afterwards starts it again at the same address. */
  void withServerDown(Runnable meanwhile) {
    server.kill();
    try {
      meanwhile.run();
    } finally {
      server.with("PARLOR_PORT", String.valueOf(url().getPort())).start();
    }
  }

  /** Undoes what a test did to the browsers, and fails it if either has logged an error. */
  void reset(boolean failed) {
    var errors = browsers.stream().flatMap(browser -> browser.reset(failed).stream()).toList();
    assertThat(errors).as("console errors and violations of the page's policy").isEmpty();
  }

  @Override
  public void close() throws IOException {
    try (server;
        otherSite) {
      browsers.parallelStream().forEach(Browser::close);
    }
    try (var tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) Files.delete(path);
    }
  }

  private void start(Chromium chromium) {
    server
        .with("PARLOR_ADMIN_EMAIL", "admin@example.com")
        .with("PARLOR_ADMIN_PASSWORD", PASSWORD)
        .with("PARLOR_CORS_ORIGINS", otherSite.url().toString());
    var started = CompletableFuture.runAsync(server::start);
    try {
      while (browsers.size() < 2) browsers.add(new Browser(chromium.launch(), server::url));
    } finally {
      started.join();
    }
  }

  private Optional<String> findLink(String header, String start) throws IOException {
    Path outbox = folder.resolve("data/outbox");
    if (!Files.exists(outbox)) return Optional.empty();
    try (var mails = Files.newDirectoryStream(outbox, "*.eml")) {
      for (Path mail : mails) {
        var lines = Files.readAllLines(mail);
        var link = lines.stream().filter(line -> line.startsWith(start)).findAny();
        if (lines.contains(header) && link.isPresent()) return link;
      }
    }
    return Optional.empty();
  }
}
