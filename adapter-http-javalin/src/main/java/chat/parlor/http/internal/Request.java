package chat.parlor.http.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.wire.Ids;
import chat.parlor.wire.RequestObject;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a route may read of a request. Whatever cannot be read is a {@link Refusal}. */
public final class Request {
  private static final int MAX_BODY_BYTES = 1 << 20;
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

  private final Context ctx;
  private @Nullable Query query;

  Request(Context ctx) {
    this.ctx = ctx;
  }

  public ConversationId roomId() {
    return new ConversationId(pathId("room_id"));
  }

  public ConversationId conversationId() {
    return new ConversationId(pathId("conversation_id"));
  }

  public UserId userId() {
    return new UserId(pathId("user_id"));
  }

  public MessageId messageId() {
    return new MessageId(pathId("message_id"));
  }

  public Query query() {
    if (query == null) query = Query.parse(Objects.requireNonNullElse(ctx.queryString(), ""));
    return query;
  }

  /** The body as JSON, whatever its content type says: {@code curl -d} calls it a form. */
  public RequestObject body() {
    if (ctx.req().getContentLengthLong() > MAX_BODY_BYTES) throw tooLarge();
    byte[] bytes = readPastLimit();
    if (bytes.length > MAX_BODY_BYTES) throw tooLarge();
    return RequestObject.parse(bytes);
  }

  /** The path under which the host's whole Javalin lives. Most often it is empty. */
  public String contextPath() {
    return ctx.contextPath();
  }

  String bearerToken() {
    Matcher header = BEARER.matcher(Objects.requireNonNullElse(ctx.header("Authorization"), ""));
    if (header.matches()) return header.group(1);
    throw Refusal.of(
        Refusal.Kind.UNAUTHENTICATED,
        "missing_token",
        "Sign in, and send the header 'Authorization: Bearer <access_token>'.");
  }

  /** This request's path and query, going on from {@code cursor}. It never names a host. */
  String at(String cursor) {
    return ctx.path().replaceFirst("^/+", "/") + "?" + query().at(cursor);
  }

  private UUID pathId(String name) {
    return Ids.parse(name, ctx.pathParam(name));
  }

  private byte[] readPastLimit() {
    try {
      byte[] bytes = ctx.bodyInputStream().readNBytes(MAX_BODY_BYTES + 1);
      // If a host's filter has read the stream, Javalin has kept what was in it.
      return bytes.length > 0 ? bytes : ctx.bodyAsBytes();
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.INVALID, "incomplete_body", "The body broke off. Send it again.");
    }
  }

  private static Refusal tooLarge() {
    return Refusal.of(Refusal.Kind.TOO_LARGE, "body_too_large", "Send a body of at most 1 MiB.");
  }
}
