package chat.parlor.testkit;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.storage.Storage;
import java.net.URI;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One storage and its clock, with a Parlor on them that can be stopped and started. */
final class Site implements AutoCloseable {
  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));
  private final Gate gate = new Gate(clock);
  private final MailRecorder mail = new MailRecorder();
  private final Workspace workspace = new Workspace();
  private final Cellar cellar = new Cellar(workspace.newDirectory());
  private final Function<Workspace, Storage> storages;
  private final TestIssuer issuer = new TestIssuer();
  private final Storage storage;
  private @Nullable Parlor running;
  private boolean closed;

  Site(Function<Workspace, Storage> storages) {
    this.storages = storages;
    this.storage = storages.apply(workspace);
  }

  static AccountOptions accountOptions() {
    return AccountOptions.of(new Pbkdf2Hasher(), new HmacTokenFormat());
  }

  /** Adds mail and second factors, as the running Parlor has them. */
  AccountOptions equipped(AccountOptions options) {
    return options
        .withMail(mail, URI.create("https://chat.example.com/"))
        .withOneTimeCodes(new HmacCodes());
  }

  MailRecorder mail() {
    return mail;
  }

  TestClock clock() {
    return clock;
  }

  Cellar cellar() {
    return cellar;
  }

  TestIssuer issuer() {
    return issuer;
  }

  Gate gate() {
    return gate;
  }

  /** The running Parlor, started if need be. */
  synchronized Parlor parlor() {
    if (running == null) {
      running =
          builder()
              .accounts(equipped(accountOptions()))
              .identity(issuer.options())
              .files(FileOptions.of(cellar))
              .build();
    }
    return running;
  }

  /** Stops the running Parlor, and describes another on the same storage for the caller to own. */
  synchronized Parlor.Builder builder() {
    // When jqwik gives up shrinking a failure, its thread runs on, and must not start another.
    if (closed) throw new IllegalStateException("This site is closed.");
    stop();
    return Parlor.builder().storage(storage).clock(gate);
  }

  synchronized void stop() {
    if (running != null) running.close();
    running = null;
  }

  /** A second site, on an empty storage of its own. */
  Site another() {
    return new Site(storages);
  }

  /** A new user, whose name begins with {@code name}. */
  Actor newActor(String name) {
    String unique = name + "-" + newTag();
    return parlor().as(parlor().users().ensure(unique, unique).id());
  }

  /** A word that nothing else in a shared storage contains. */
  static String newTag() {
    return "t" + UUID.randomUUID().toString().substring(24);
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      stop();
    } finally {
      workspace.clear();
    }
  }
}
