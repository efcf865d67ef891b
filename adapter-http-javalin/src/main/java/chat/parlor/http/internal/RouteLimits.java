package chat.parlor.http.internal;

import chat.parlor.application.limit.Limit;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import io.javalin.http.HandlerType;
import java.util.Optional;
import java.util.Set;

/** Which rate limit each route of the API counts against. */
public final class RouteLimits {
  private RouteLimits() {}

  /** Empty for the probes: an orchestrator must always get their answer. */
  public static Optional<Limit> of(HandlerType method, String path) {
    return Optional.ofNullable(
        switch (method.name() + " " + path) {
          case "GET /health", "GET /ready" -> null;
          case "POST /auth/login", "PUT /me/password", "DELETE /me" -> Limit.LOGIN;
          case "POST /auth/register" -> Limit.REGISTRATION;
          case "POST /auth/refresh", "POST /auth/logout" -> Limit.REFRESH;
          case "POST /auth/forgot-password",
              "POST /auth/reset-password",
              "POST /auth/resend-verification",
              "POST /auth/verify-email" ->
              Limit.RESET;
          case "POST /conversations/{conversation_id}/messages",
              "POST /rooms/{room_id}/messages",
              "POST /dms/{user_id}/messages",
              "POST /messages/{message_id}/forward" ->
              Limit.SENDING;
          case "POST /conversations/{conversation_id}/read",
              "POST /conversations/{conversation_id}/delivered" ->
              Limit.SIGNALS;
          case "PUT /uploads/{upload_id}/content",
              "GET /attachments/{attachment_id}/content",
              "GET /avatars/{key}" ->
              Limit.FILES;
          default -> Limit.GENERAL;
        });
  }

  /** A change of profile that has a password checked costs the server as much as a login. */
  static Limit of(Limit usual, HandlerType method, String path, Request request) {
    if (!method.equals(HandlerType.PATCH) || !path.equals("/me")) return usual;
    try {
      return request.body().has("current_password") ? Limit.LOGIN : usual;
    } catch (Refusal unreadable) {
      return usual;
    }
  }

  /** A forward counts once for each copy. One that cannot be read counts once. */
  static int cost(String path, Request request) {
    if (!path.equals("/messages/{message_id}/forward")) return 1;
    try {
      return Set.copyOf(request.body().ids("conversation_ids", ConversationId::new)).size();
    } catch (Refusal unreadable) {
      return 1;
    }
  }
}
