package chat.parlor;

import chat.parlor.application.Health;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.admin.Administration;
import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.event.Commits;
import chat.parlor.application.file.FileLinks;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.identity.Caller;
import chat.parlor.application.identity.IdentityOptions;
import chat.parlor.application.internal.account.AccountUseCases;
import chat.parlor.application.internal.account.NoAccounts;
import chat.parlor.application.internal.admin.AdministrationUseCases;
import chat.parlor.application.internal.conversation.CommitUseCases;
import chat.parlor.application.internal.file.FileLinkUseCases;
import chat.parlor.application.internal.identity.Authenticator;
import chat.parlor.application.internal.limit.Meter;
import chat.parlor.application.internal.message.HouseRules;
import chat.parlor.application.internal.message.Vetting;
import chat.parlor.application.internal.user.UserUseCases;
import chat.parlor.application.limit.LimitOptions;
import chat.parlor.application.limit.RateLimits;
import chat.parlor.application.message.MessageHook;
import chat.parlor.application.monitor.Monitor;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Storage;
import chat.parlor.application.storage.StorageException;
import chat.parlor.application.user.Users;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.message.internal.Cooldown;
import chat.parlor.domain.user.UserId;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chat, in this process and on your database. Build one, keep it, and close it when you stop.
 *
 * <p>Every call is thread-safe, and blocks until its change is on disk. An interrupt does not cut a
 * call short, and stays set. Whatever Parlor will not do is a {@link Refusal}.
 *
 * <p>Each method names the codes that are its own. Besides those, a call may be refused as {@code
 * invalid_input} for a bad argument, {@code unsupported} for a feature that this Parlor was built
 * without, {@code overloaded}, {@code stopping} or {@code storage_unavailable}. None of them
 * changes anything. Only after {@code outcome_unknown} may a change be stored although its call was
 * refused.
 */
public final class Parlor implements AutoCloseable {
  private final Engine engine;
  private final @Nullable AccountUseCases accounts;
  private final FileLinks fileLinks;
  private final Authenticator authenticator;
  private final RateLimits rateLimits;

  private Parlor(Engine engine, Builder from) {
    this.engine = engine;
    accounts =
        from.accounts == null
            ? null
            : new AccountUseCases(
                engine.core(), engine.filing(), from.accounts, engine.node()::share);
    authenticator = new Authenticator(engine.core(), accounts, from.identity);
    rateLimits = new Meter(from.rateLimits, engine.node()::share, engine.core().clock());
    fileLinks = new FileLinkUseCases(engine.core(), engine.filing());
  }

  /** Starts setting one up. Any number can live in one JVM, and they share nothing. */
  public static Builder builder() {
    return new Builder();
  }

  /** Making and finding users, for the host. */
  public Users users() {
    return new UserUseCases(engine.core());
  }

  /** Administration by the host, which needs no role. */
  public Administration administration() {
    return new AdministrationUseCases(engine.core(), accounts);
  }

  /** All that is committed in any conversation, for the host. */
  public Commits commits() {
    return new CommitUseCases(engine.core());
  }

  /** Signing up and in, if this was built with {@link Builder#accounts}. */
  public Accounts accounts() {
    return accounts == null ? new NoAccounts() : accounts;
  }

  /**
   * What a web server needs to serve the URLs of files, if this was built with {@link
   * Builder#files}.
   */
  public FileLinks fileLinks() {
    return fileLinks;
  }

  /**
   * Who holds a bearer token: an access token of Parlor's own, or one of the {@linkplain
   * Builder#identity outside issuer}, whose user is made on first sight.
   *
   * @throws Refusal {@code invalid_token}, {@code token_expired} or {@code login_ended}; for an
   *     outside token also {@code account_banned}, or {@code identity_unavailable} if the issuer's
   *     keys cannot be had
   */
  public Caller authenticate(String bearerToken) {
    return authenticator.authenticate(Objects.requireNonNull(bearerToken, "bearerToken"));
  }

  /** Where a web server counts requests, if this was built with {@link Builder#rateLimits}. */
  public RateLimits rateLimits() {
    return rateLimits;
  }

  /**
   * Where a web server reports its sockets and refusals. It passes them to the {@link
   * Builder#monitor}, if there is one, and never throws.
   */
  public Monitor monitor() {
    return engine.core().hub().monitor();
  }

  /** How long ago this was built. It asks nothing of the storage. */
  public Duration uptime() {
    return engine.core().hub().uptime();
  }

  /** Acts as a user. This is cheap and checks nothing: the host vouches for who it is. */
  public Actor as(UserId user) {
    return new Actor(engine, accounts, user);
  }

  /**
   * Asks the storage whether it answers, and says how the backplane is doing. An outage is an
   * answer here, and not a refusal.
   */
  public Health health() {
    return engine.health();
  }

  /**
   * Refuses new changes, finishes those that were accepted, ends every subscription, and closes the
   * storage. A listener that is still busy after two seconds is interrupted. No thread is left.
   * Closing again changes nothing.
   */
  @Override
  public void close() {
    if (accounts != null) accounts.close();
    engine.close();
  }

  /** Sets a Parlor up. Only the storage is required. It is not thread-safe. */
  public static final class Builder {
    private @Nullable Storage storage;
    private @Nullable AccountOptions accounts;
    private @Nullable FileOptions files;
    private @Nullable IdentityOptions identity;
    private @Nullable LimitOptions rateLimits;
    private Cooldown cooldown = Cooldown.NONE;
    private SearchIndex.@Nullable Source searchIndex;
    private @Nullable Monitor monitor;
    private @Nullable Backplane backplane;
    private @Nullable MessageHook hook;
    private Clock clock = Clock.systemUTC();

    private Builder() {}

    /** Says where the data lives. Nothing is opened until {@link #build()}. */
    public Builder storage(Storage value) {
      storage = Objects.requireNonNull(value, "storage");
      return this;
    }

    /**
     * Lets users register and sign in with Parlor itself. A host with users of its own needs none.
     */
    public Builder accounts(AccountOptions value) {
      accounts = Objects.requireNonNull(value, "accounts");
      return this;
    }

    /** Lets users upload files, attach them to messages and make them avatars. */
    public Builder files(FileOptions value) {
      files = Objects.requireNonNull(value, "files");
      return this;
    }

    /** Accepts the tokens of a host application or an OpenID provider. */
    public Builder identity(IdentityOptions value) {
      identity = Objects.requireNonNull(value, "identity");
      return this;
    }

    /** Turns rate limits on, for requests over HTTP and WebSocket. */
    public Builder rateLimits(LimitOptions value) {
      rateLimits = Objects.requireNonNull(value, "rateLimits");
      return this;
    }

    /**
     * Refuses a send as {@code repeated_message} if its sender's previous message in that
     * conversation has the same text, and is younger than this. A retry with the same client id, a
     * forward and a message with files are never refused so. It costs each send two reads.
     *
     * @throws IllegalArgumentException unless it is from zero, which is the default, to a day
     */
    public Builder repeatCooldown(Duration value) {
      cooldown = new Cooldown(value);
      return this;
    }

    /**
     * Gives the search of messages an index. PostgreSQL has its own; on H2 with none, a search
     * reads the messages, and finds the same more slowly.
     */
    public Builder searchIndex(SearchIndex.Source value) {
      searchIndex = Objects.requireNonNull(value, "searchIndex");
      return this;
    }

    /** Reports commits, deliveries, sockets and refusals to your metrics. */
    public Builder monitor(Monitor value) {
      monitor = Objects.requireNonNull(value, "monitor");
      return this;
    }

    /**
     * Shares events, typing, receipts, presence, lockouts and rate limits with the other Parlors on
     * this database, at once. With none, several Parlors on one PostgreSQL still miss nothing that
     * is stored: they poll for it.
     */
    public Builder backplane(Backplane value) {
      backplane = Objects.requireNonNull(value, "backplane");
      return this;
    }

    /**
     * Has the host refuse or rewrite each message before it is stored. It costs each one a read.
     */
    public Builder messageHook(MessageHook value) {
      hook = Objects.requireNonNull(value, "hook");
      return this;
    }

    /** Replaces the system's clock, as for a test. */
    public Builder clock(Clock value) {
      clock = Objects.requireNonNull(value, "clock");
      return this;
    }

    /**
     * Opens the storage, brings its schema up to date, and starts. The caller closes the result.
     *
     * @throws StorageException if the storage cannot be opened
     * @throws IllegalStateException if there is no storage, or it lacks a required store; if there
     *     is a backplane, and a storage that nodes cannot share; or if accounts must verify their
     *     email, and there is no mailer
     */
    public Parlor build() {
      if (storage == null) {
        throw new IllegalStateException(
            "Choose a storage, such as JdbiStorage.inMemory(), before build().");
      }
      var engine =
          new Engine(
              storage.open(),
              clock,
              files,
              searchIndex,
              new HouseRules(cooldown, new Vetting(hook)),
              monitor);
      try {
        engine.prepare(backplane);
        return new Parlor(engine, this);
      } catch (RuntimeException failure) {
        engine.close();
        throw failure;
      }
    }
  }
}
