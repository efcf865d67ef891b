package chat.parlor.ws;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Grant;
import chat.parlor.application.account.Registration;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.routing.HttpOptions;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A real Javalin on loopback, over in-memory H2, in which time passes only when told to. */
final class TestServer implements AutoCloseable {
  private static final String PASSWORD = "long enough";

  final HoldableDatabase database = new HoldableDatabase();
  final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  final Parlor parlor;
  final Javalin javalin;

  private final AtomicLong nanos = new AtomicLong();
  private final AtomicInteger users = new AtomicInteger();
  private final List<Runnable> hangUps = new CopyOnWriteArrayList<>();

  TestServer() {
    this(config -> {});
  }

  TestServer(Consumer<JavalinConfig> host) {
    this(host, (builder, clock) -> {}, HttpOptions.defaults());
  }

  TestServer(
      Consumer<JavalinConfig> host, BiConsumer<Parlor.Builder, Clock> setUp, HttpOptions options) {
    var builder = Parlor.builder();
    setUp.accept(builder, new MovedClock());
    parlor =
        builder
            .storage(JdbiStorage.of(database.source()))
            .clock(new MovedClock())
            .accounts(AccountOptions.of(new BcryptHasher(4), new JwtFormat()))
            .build();
    var timing = new Timing(nanos::get, Duration.ofMillis(20));
    javalin =
        Javalin.create(
                config -> {
                  config.startup.startupWatcherEnabled = false;
                  config.registerPlugin(new ParlorWebSocket(parlor, options, timing));
                  host.accept(config);
                })
            .start("127.0.0.1", 0);
  }

  Person person() {
    String name = "user" + users.incrementAndGet();
    parlor.accounts().register(Registration.of(name, name + "@example.com", PASSWORD));
    return signIn(name);
  }

  /** The same user, under a login of its own. */
  Person signInAgain(Person person) {
    return signIn(person.grant().user().username());
  }

  ConversationId room(Person owner, Person... members) {
    var room = owner.actor().rooms().create("room").id();
    for (Person member : members) member.actor().rooms().join(room);
    return room;
  }

  /** A socket that has had its {@code ready}. */
  Client connect(Person person) {
    var client = new Client(http, uri("ws", "/ws"), person.token());
    hangUps.add(client::abort);
    client.expectReady(person.id());
    return client;
  }

  /** A bare connection that has had its {@code ready}. */
  RawClient connectRaw(Person person) {
    var client = request("/ws?token=" + person.token());
    client.expectReady();
    return client;
  }

  /** A bare connection that has asked for an upgrade and read the head of the answer. */
  RawClient request(String target, String... headers) {
    var client = new RawClient(javalin.port(), target, headers);
    hangUps.add(client::close);
    return client;
  }

  /** How many frames Jetty has read from this client. */
  long framesReadFrom(RawClient client) {
    return javalin.jettyServer().server().getConnectors()[0].getConnectedEndPoints().stream()
        .filter(end -> client.address().equals(end.getRemoteSocketAddress()))
        .mapToLong(end -> end.getConnection().getMessagesIn())
        .sum();
  }

  URI uri(String scheme, String target) {
    return URI.create(scheme + "://127.0.0.1:" + javalin.port() + target);
  }

  void pass(Duration time) {
    nanos.addAndGet(time.toNanos());
  }

  void hangUpAll() {
    database.release();
    hangUps.forEach(Runnable::run);
    hangUps.clear();
  }

  @Override
  public void close() {
    hangUpAll();
    parlor.close();
    javalin.stop();
    database.close();
  }

  private Person signIn(String name) {
    var grant = parlor.accounts().login(Credentials.of(name, PASSWORD));
    return new Person(parlor.as(grant.user().id()), grant);
  }

  record Person(Actor actor, Grant grant) {
    UserId id() {
      return actor.id();
    }

    String token() {
      return grant.accessToken();
    }

    boolean isOnline() {
      return actor.people().presence(id()).isOnline();
    }
  }

  private final class MovedClock extends Clock {
    @Override
    public Instant instant() {
      return Instant.parse("2030-01-01T00:00:00Z").plusNanos(nanos.get());
    }

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      throw new UnsupportedOperationException();
    }
  }
}
