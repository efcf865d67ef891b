package chat.parlor.dialects.internal.lair;

import chat.parlor.Parlor;
import chat.parlor.application.limit.Limit;
import chat.parlor.dialects.internal.DialectApi;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.DocsRoutes;
import chat.parlor.routing.internal.HttpError;
import chat.parlor.routing.internal.OpenApi;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.util.List;
import java.util.Optional;

/** Lair: its routes, and the rate limit of each. */
public record LairApi(String base) implements DialectApi {
  private static final List<String> FILES =
      List.of("base", "auth", "user", "room", "message", "invitation", "admin", "probe");

  @Override
  public String title() {
    return "Lair API";
  }

  @Override
  public OpenApi document() {
    return new OpenApi(this, "chat/parlor/dialects/lair/", FILES);
  }

  @Override
  public void addTo(Routes routes, Parlor parlor) {
    new AuthRoutes(parlor.accounts()).addTo(routes);
    new UserRoutes(parlor.accounts()).addTo(routes);
    RoomRoutes.addTo(routes);
    MessageRoutes.addTo(routes);
    InvitationRoutes.addTo(routes);
    AdminRoutes.addTo(routes);
    new ProbeRoutes(parlor).addTo(routes);
    new DocsRoutes(base + "/api/v1", title(), document()).addTo(routes);
  }

  @Override
  public Object errorBody(HttpError error) {
    return Problems.body(error);
  }

  @Override
  public int errorStatus(HttpError error) {
    return Problems.status(error);
  }

  @Override
  public Optional<Limit> limit(String route) {
    return Optional.ofNullable(
        switch (route) {
          case "GET /health", "GET /ready", "GET /api/v1/health", "GET /api/v1/ready" -> null;
          case "POST /api/v1/auth/register" -> Limit.REGISTRATION;
          case "POST /api/v1/auth/login", "POST /api/v1/auth/change-password" -> Limit.LOGIN;
          case "POST /api/v1/auth/refresh", "POST /api/v1/auth/logout" -> Limit.REFRESH;
          case "POST /api/v1/messages" -> Limit.SENDING;
          case "POST /api/v1/messages/read" -> Limit.SIGNALS;
          default -> Limit.GENERAL;
        });
  }

  /** A change of email has a password checked, which costs the server as much as a login. */
  @Override
  public Limit limit(String route, Request request) {
    Limit usual = limit(route).orElseThrow();
    if (!route.equals("PATCH /api/v1/users/me")) return usual;
    try {
      return request.body().has("current_password") ? Limit.LOGIN : usual;
    } catch (Refusal unreadable) {
      return usual;
    }
  }
}
