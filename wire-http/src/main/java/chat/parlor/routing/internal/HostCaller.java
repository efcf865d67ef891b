package chat.parlor.routing.internal;

import chat.parlor.Parlor;
import chat.parlor.application.identity.Caller;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.Authentication;
import chat.parlor.routing.IncomingRequest;
import chat.parlor.wire.internal.Redacted;
import io.javalin.http.UnauthorizedResponse;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** A user for whom the host vouches. Only asking it again tells whether it still does. */
public final class HostCaller implements Caller {
  private static final System.Logger LOG = System.getLogger("chat.parlor.http");

  private final Authentication host;
  private final IncomingRequest request;
  private final UserId user;

  private HostCaller(Authentication host, IncomingRequest request, UserId user) {
    this.host = host;
    this.request = request;
    this.user = user;
  }

  /** Whom the host names, unless that user is banned or gone. */
  static HostCaller of(Parlor parlor, Authentication host, IncomingRequest request) {
    UserId user = ask(host, request).orElseThrow(HostCaller::notSignedIn);
    try {
      parlor.as(user).profile().get();
    } catch (Refusal refusal) {
      throw refusal.kind() == Refusal.Kind.NOT_FOUND ? notSignedIn() : refusal;
    }
    return new HostCaller(host, request, user);
  }

  /**
   * Whether the host still names this user. It takes as long as the host does.
   *
   * @throws Refusal if the host refuses, or cannot tell
   */
  public boolean isStillSignedIn() {
    return ask(host, request).equals(Optional.of(user));
  }

  @Override
  public UserId userId() {
    return user;
  }

  @Override
  public Optional<LoginId> loginId() {
    return Optional.empty();
  }

  @Override
  public Optional<Instant> expiresAt() {
    return Optional.empty();
  }

  private static Optional<UserId> ask(Authentication host, IncomingRequest request) {
    try {
      return Objects.requireNonNull(host.userOf(request));
    } catch (Refusal refusal) {
      throw refusal;
    } catch (UnauthorizedResponse nobody) {
      return Optional.empty();
    } catch (Exception fault) {
      if (fault instanceof InterruptedException) Thread.currentThread().interrupt();
      // Its message could quote a cookie.
      LOG.log(Level.ERROR, "The host's authentication failed", Redacted.of(fault));
      throw Refusal.of(
          Refusal.Kind.UNAVAILABLE,
          "identity_unavailable",
          "The application cannot tell who you are at present. Try again.");
    }
  }

  private static Refusal notSignedIn() {
    return Refusal.of(
        Refusal.Kind.UNAUTHENTICATED, "missing_token", "Sign in to the application first.");
  }
}
