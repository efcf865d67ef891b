package chat.parlor.http.internal;

import chat.parlor.application.limit.Limit;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.routing.internal.Api;
import chat.parlor.routing.internal.HttpError;
import chat.parlor.routing.internal.OpenApi;
import chat.parlor.routing.internal.Request;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parlor's own API: where it lives, its document, and the rate limit of each route. */
public final class NativeApi implements Api {
  /** The path under which the API lives. */
  public static final String BASE = "/api/v1";

  /** The files in the {@code openapi} folder, in the order in which the document has them. */
  private static final List<String> FILES =
      """
      base
      account
      credential
      session
      second-factor
      profile
      user
      contact
      room
      member
      invitation
      invite-link
      message
      reaction
      pin
      file
      conversation
      own-view
      inbox
      notification
      search
      admin
      service
      """
          .lines()
          .toList();

  public OpenApi document() {
    return new OpenApi(this, "chat/parlor/http/openapi/", FILES);
  }

  @Override
  public String base() {
    return BASE;
  }

  @Override
  public Object errorBody(HttpError error) {
    return error.body();
  }

  @Override
  public Optional<Limit> limit(String route) {
    return Optional.ofNullable(
        switch (route) {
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
  @Override
  public Limit limit(String route, Request request) {
    Limit usual = limit(route).orElseThrow();
    if (!route.equals("PATCH /me")) return usual;
    try {
      return request.body().has("current_password") ? Limit.LOGIN : usual;
    } catch (Refusal unreadable) {
      return usual;
    }
  }

  /** A forward counts once for each copy. One that cannot be read counts once. */
  @Override
  public int cost(String route, Request request) {
    if (!route.equals("POST /messages/{message_id}/forward")) return 1;
    try {
      return Set.copyOf(request.body().ids("conversation_ids", ConversationId::new)).size();
    } catch (Refusal unreadable) {
      return 1;
    }
  }
}
