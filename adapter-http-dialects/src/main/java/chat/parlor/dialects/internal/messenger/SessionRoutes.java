package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.OwnAccount;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The caller's logins. Each is a refresh session, and the present one an access session too. */
record SessionRoutes(Accounts accounts) {
  record SessionJson(
      UUID jti,
      Instant createdAt,
      @Nullable String ipAddress,
      @Nullable String userAgent,
      boolean current,
      String tokenType) {
    static SessionJson refresh(Login login, boolean current) {
      return of(login, login.id().value(), login.createdAt(), current, "refresh");
    }

    static SessionJson access(Login login) {
      return of(login, accessId(login.id()), login.lastUsedAt(), true, "access");
    }

    private static SessionJson of(
        Login login, UUID jti, Instant since, boolean current, String type) {
      return new SessionJson(
          jti, since, login.address().orElse(null), login.userAgent().orElse(null), current, type);
    }
  }

  void addTo(Routes routes) {
    routes.get("/api/v1/auth/sessions", this::list);
    routes.delete("/api/v1/auth/sessions", this::endAll);
    routes.delete("/api/v1/auth/sessions/{jti}", this::end);
  }

  private Reply list(Actor caller, Request request) {
    var sessions = new ArrayList<SessionJson>();
    for (var login : own(request).logins(PageRequest.all()).items()) {
      boolean current = request.caller().loginId().equals(Optional.of(login.id()));
      if (current) sessions.add(0, SessionJson.access(login));
      sessions.add(SessionJson.refresh(login, current));
    }
    return Reply.ok(sessions);
  }

  private Reply endAll(Actor caller, Request request) {
    own(request).endAllLogins();
    return Reply.noContent();
  }

  private Reply end(Actor caller, Request request) {
    UUID jti = request.pathId("jti");
    var present = request.caller().loginId().filter(login -> accessId(login).equals(jti));
    own(request).endLogin(present.orElseGet(() -> new LoginId(jti)));
    return Reply.noContent();
  }

  private OwnAccount own(Request request) {
    return accounts.of(request.caller(), request.device());
  }

  /** Clients key their rows by it, so it differs from the login's id and lasts as long. */
  private static UUID accessId(LoginId login) {
    return UUID.nameUUIDFromBytes(("access " + login).getBytes(StandardCharsets.UTF_8));
  }
}
