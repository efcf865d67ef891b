package chat.parlor.http.internal.account;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.account.OwnAccount;
import chat.parlor.application.identity.Caller;
import chat.parlor.domain.account.Login;
import chat.parlor.domain.account.LoginId;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Listing and ending the caller's logins, which the API calls sessions. */
record LoginRoutes(Accounts accounts) {
  record SessionJson(
      UUID id,
      @Nullable String ipAddress,
      @Nullable String userAgent,
      boolean current,
      Instant createdAt,
      Instant lastUsedAt,
      Instant expiresAt) {
    static SessionJson of(Login login, Caller caller) {
      return new SessionJson(
          login.id().value(),
          login.address().orElse(null),
          login.userAgent().orElse(null),
          caller.loginId().equals(Optional.of(login.id())),
          login.createdAt(),
          login.lastUsedAt(),
          login.expiresAt());
    }
  }

  void addTo(Routes routes) {
    routes.get("/me/sessions", this::list);
    routes.delete("/me/sessions", this::endAll);
    routes.delete("/me/sessions/{session_id}", this::end);
  }

  private Reply list(Actor caller, Request request) {
    var logins = own(request).logins(request.query().pageOrAll());
    return Reply.page(request, logins, login -> SessionJson.of(login, request.caller()));
  }

  private Reply endAll(Actor caller, Request request) {
    own(request).endAllLogins();
    return Reply.noContent();
  }

  private Reply end(Actor caller, Request request) {
    own(request).endLogin(new LoginId(request.pathId("session_id")));
    return Reply.noContent();
  }

  private OwnAccount own(Request request) {
    return accounts.of(request.caller(), request.device());
  }
}
