package chat.parlor.testkit.internal.site;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.MailRecorder;
import chat.parlor.testkit.TestClock;
import chat.parlor.testkit.internal.Scratch;
import chat.parlor.testkit.internal.standin.Cellar;
import chat.parlor.testkit.internal.standin.HmacCodes;
import chat.parlor.testkit.internal.standin.HmacTokenFormat;
import chat.parlor.testkit.internal.standin.Pbkdf2Hasher;
import chat.parlor.testkit.internal.standin.TestIssuer;
import java.net.URI;
import java.time.Instant;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One storage and its clock, with a Parlor on them that can be stopped and started. */
public final class Site implements AutoCloseable {
  private final TestClock clock = TestClock.at(Instant.parse("2030-01-01T00:00:00Z"));
  private final Gate gate = new Gate(clock);
  private final MailRecorder mail = new MailRecorder();
  private final Scratch scratch = new Scratch();
  private final Cellar cellar = new Cellar(scratch.newDirectory());
  private final Function<Scratch, Storage> storages;
  private final TestIssuer issuer = new TestIssuer();
  private final Storage storage;
  private @Nullable Parlor running;
  private boolean closed;

  public Site(Function<Scratch, Storage> storages) {
    this.storages = storages;
    this.storage = storages.apply(scratch);
  }

  public static AccountOptions accountOptions() {
    return AccountOptions.of(new Pbkdf2Hasher(), new HmacTokenFormat());
  }

  /** Adds mail and second factors, as the running Parlor has them. */
  public AccountOptions equipped(AccountOptions options) {
    return options
        .withMail(mail, URI.create("https://chat.example.com/"))
        .withOneTimeCodes(new HmacCodes());
  }

  public MailRecorder mail() {
    return mail;
  }

  public TestClock clock() {
    return clock;
  }

  public Cellar cellar() {
    return cellar;
  }

  public TestIssuer issuer() {
    return issuer;
  }

  public Gate gate() {
    return gate;
  }

  /** The running Parlor, started if need be. */
  public synchronized Parlor parlor() {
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
  public synchronized Parlor.Builder builder() {
    // When jqwik gives up shrinking a failure, its thread runs on, and must not start another.
    if (closed) throw new IllegalStateException("This site is closed.");
    stop();
    return Parlor.builder().storage(storage).clock(gate);
  }

  public synchronized void stop() {
    if (running != null) running.close();
    running = null;
  }

  /** A second site, on an empty storage of its own. */
  public Site another() {
    return new Site(storages);
  }

  /** A new user, whose name begins with {@code name}. */
  public Actor newActor(String name) {
    String unique = name + "-" + newTag();
    return parlor().as(parlor().users().ensure(unique, unique).id());
  }

  /** A word that nothing else in a shared storage contains. */
  public static String newTag() {
    return "t" + UUID.randomUUID().toString().substring(24);
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      stop();
    } finally {
      scratch.clear();
    }
  }
}
