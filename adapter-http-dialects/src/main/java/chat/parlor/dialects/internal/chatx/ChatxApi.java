package chat.parlor.dialects.internal.chatx;

import chat.parlor.Parlor;
import chat.parlor.application.limit.Limit;
import chat.parlor.dialects.internal.DialectApi;
import chat.parlor.routing.internal.HttpError;
import chat.parlor.routing.internal.OpenApi;
import chat.parlor.routing.internal.Routes;
import java.util.List;
import java.util.Optional;

/** ChatX: its routes, and the rate limit of each. */
public record ChatxApi(String base) implements DialectApi {
  private static final List<String> FILES =
      List.of("base", "auth", "profile", "user", "chat", "message", "notification");

  @Override
  public String title() {
    return "ChatX API";
  }

  @Override
  public OpenApi document() {
    return new OpenApi(this, "chat/parlor/dialects/chatx/", FILES);
  }

  @Override
  public void addTo(Routes routes, Parlor parlor) {
    new AuthRoutes(parlor.accounts()).addTo(routes);
    // Ahead of the users, or /auth/users/{user_id} would take /auth/users/me.
    new ProfileRoutes(parlor.accounts()).addTo(routes);
    UserRoutes.addTo(routes);
    ChatRoutes.addTo(routes);
    MessageRoutes.addTo(routes);
    NotificationRoutes.addTo(routes);
  }

  @Override
  public Object errorBody(HttpError error) {
    return ProblemJson.of(error);
  }

  @Override
  public Optional<Limit> limit(String route) {
    return Optional.of(
        switch (route) {
          case "POST /auth/auth/login", "PUT /auth/users/me/password" -> Limit.LOGIN;
          case "POST /auth/auth/logout" -> Limit.REFRESH;
          case "POST /chat/messages" -> Limit.SENDING;
          case "POST /chat/chats/read" -> Limit.SIGNALS;
          default -> Limit.GENERAL;
        });
  }
}
