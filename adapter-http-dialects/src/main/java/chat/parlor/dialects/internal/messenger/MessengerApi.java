package chat.parlor.dialects.internal.messenger;

import chat.parlor.Parlor;
import chat.parlor.application.limit.Limit;
import chat.parlor.dialects.internal.DialectApi;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.HttpError;
import chat.parlor.routing.internal.OpenApi;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import java.util.List;
import java.util.Optional;

/** Messenger: its routes, its errors, and the rate limit of each route. */
public record MessengerApi(String base) implements DialectApi {
  private static final List<String> FILES =
      List.of(
          "base",
          "auth",
          "session",
          "second-factor",
          "user",
          "chat",
          "member",
          "own-view",
          "message",
          "media",
          "notification",
          "search",
          "health");

  @Override
  public String title() {
    return "Messenger API";
  }

  @Override
  public OpenApi document() {
    return new OpenApi(this, "chat/parlor/dialects/messenger/", FILES);
  }

  @Override
  public void addTo(Routes routes, Parlor parlor) {
    new AuthRoutes(parlor.accounts()).addTo(routes);
    new SessionRoutes(parlor.accounts()).addTo(routes);
    new SecondFactorRoutes(parlor.accounts()).addTo(routes);
    // Ahead of the rest, or an id would take /users/contacts, /chats/discover and the searches.
    ContactRoutes.addTo(routes);
    SearchRoutes.addTo(routes);
    UserRoutes.addTo(routes);
    ChatRoutes.addTo(routes);
    MemberRoutes.addTo(routes);
    OwnViewRoutes.addTo(routes);
    PinRoutes.addTo(routes);
    MessageRoutes.addTo(routes);
    StatusRoutes.addTo(routes);
    ReactionRoutes.addTo(routes);
    MediaRoutes.addTo(routes);
    NotificationRoutes.addTo(routes);
    new HealthRoutes(parlor).addTo(routes);
  }

  @Override
  public Object errorBody(HttpError error) {
    return DetailJson.of(error);
  }

  @Override
  public int errorStatus(HttpError error) {
    return DetailJson.status(error);
  }

  @Override
  public Optional<Limit> limit(String route) {
    return Optional.ofNullable(
        switch (route) {
          case "GET /health", "GET /health/live", "GET /health/ready" -> null;
          case "POST /api/v1/auth/login" -> Limit.LOGIN;
          case "POST /api/v1/auth/register" -> Limit.REGISTRATION;
          case "POST /api/v1/auth/refresh" -> Limit.REFRESH;
          case "POST /api/v1/auth/verify-email",
              "POST /api/v1/auth/resend-verification",
              "POST /api/v1/auth/request-password-reset",
              "POST /api/v1/auth/reset-password" ->
              Limit.RESET;
          case "POST /api/v1/messages",
              "POST /api/v1/messages/{message_id}/forward",
              "POST /api/v1/messages/{message_id}/forward-bulk" ->
              Limit.SENDING;
          case "POST /api/v1/messages/status" -> Limit.SIGNALS;
          default -> Limit.GENERAL;
        });
  }

  /** A forward counts once for each copy. One that cannot be read counts once. */
  @Override
  public int cost(String route, Request request) {
    if (!route.equals("POST /api/v1/messages/{message_id}/forward-bulk")) return 1;
    try {
      return MessageRoutes.targets(request.body()).size();
    } catch (Refusal unreadable) {
      return 1;
    }
  }
}
