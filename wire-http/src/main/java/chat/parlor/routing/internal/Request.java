package chat.parlor.routing.internal;

import chat.parlor.application.account.Device;
import chat.parlor.application.identity.Caller;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.MessageId;
import chat.parlor.domain.user.UserId;
import chat.parlor.routing.HttpOptions;
import chat.parlor.wire.internal.Ids;
import chat.parlor.wire.internal.RequestObject;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a route may read of a request. Whatever cannot be read is a {@link Refusal}. */
public final class Request {
  private static final int MAX_BODY_BYTES = 1 << 20;
  private static final int MAX_DISCARDED_BYTES = 64 << 20;

  private final Context ctx;
  private final HttpOptions options;
  private final Callers callers;
  private @Nullable Query query;
  private @Nullable Caller caller;
  private @Nullable RequestObject body;
  private @Nullable Refusal unreadable;

  Request(Context ctx, HttpOptions options, Callers callers) {
    this.ctx = ctx;
    this.options = options;
    this.callers = callers;
  }

  /** Who is signed in, and with which login. Only for a route that needs a token. */
  public Caller caller() {
    return Objects.requireNonNull(caller, "An open route has no caller.");
  }

  /** Where the request comes from, as far as trusted proxies tell. */
  public InetAddress clientAddress() {
    return callers.address(ctx);
  }

  /** The client's address and user agent. */
  public Device device() {
    return Device.unknown().withAddress(clientAddress()).withUserAgent(ctx.header("User-Agent"));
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

  public UUID pathId(String name) {
    return Ids.parse(name, pathText(name));
  }

  /** A segment of the path that is a whole number. */
  public long pathNumber(String name) {
    return Query.parseInteger(name, pathText(name));
  }

  /** A segment of the path, with its percent-encoding undone. */
  public String pathText(String name) {
    return ctx.pathParam(name);
  }

  public Query query() {
    if (query == null) query = Query.parse(Objects.requireNonNullElse(ctx.queryString(), ""));
    return query;
  }

  /** The body as JSON, whatever its content type says: {@code curl -d} calls it a form. */
  public RequestObject body() {
    // It arrives only once, so a second asking gets the outcome of the first.
    if (unreadable != null) throw unreadable;
    try {
      if (body == null) body = RequestObject.parse(bytes());
      return body;
    } catch (Refusal refusal) {
      unreadable = refusal;
      throw refusal;
    }
  }

  /** {@link #body()} for a route that needs none of its fields. */
  public RequestObject optionalBody() {
    byte[] bytes = bytes();
    return bytes.length == 0 ? RequestObject.empty() : RequestObject.parse(bytes);
  }

  /** Hands the body over as it arrives, whatever its length. */
  public void streamBody(Consumer<InputStream> reader) {
    InputStream in = ctx.bodyInputStream();
    try {
      reader.accept(in);
    } catch (Refusal refusal) {
      // One who is refused for holding too many threads must not hold this one meanwhile.
      if (refusal.kind() == Refusal.Kind.TOO_MANY) throw refusal;
      try {
        discard(in);
      } catch (IOException brokeOff) {
        refusal.addSuppressed(brokeOff);
      }
      throw refusal;
    }
  }

  /** Whether the host says who is calling, so that Parlor's own tokens are of no use here. */
  public boolean isAuthenticatedByHost() {
    return callers.areNamedByHost();
  }

  /** The path under which Parlor lives: Javalin's context path and the prefix. It may be empty. */
  String root() {
    return ctx.contextPath() + options.prefix();
  }

  /**
   * What a link in the reply starts with, with no slash at its end. Unless a public URL is set it
   * names the host that the caller named, so it must go to nobody else.
   */
  public String publicUrl() {
    String url = ctx.url();
    String asked = url.substring(0, url.length() - ctx.path().length()) + root();
    return options.publicUrl().map(URI::toString).orElse(asked);
  }

  /** The token in the {@code Authorization} header, unchecked. */
  public String bearerToken() {
    return Callers.bearerToken(ctx)
        .orElseThrow(
            () ->
                Refusal.of(
                    Refusal.Kind.UNAUTHENTICATED,
                    "missing_token",
                    "Sign in, and send the header 'Authorization: Bearer <access_token>'."));
  }

  Checkpoint checkpoint() {
    return callers.checkpoint(ctx);
  }

  Caller signIn(Checkpoint checkpoint) {
    caller = checkpoint.identify(() -> callers.identify(ctx, this::bearerToken));
    return caller;
  }

  void refuseUnproven() {
    callers.refuseUnproven(ctx);
  }

  /** This request's path and query, going on from {@code cursor}. It never names a host. */
  String at(String cursor) {
    return ctx.path().replaceFirst("^/+", "/") + "?" + query().at(cursor);
  }

  private byte[] bytes() {
    long declared = ctx.req().getContentLengthLong();
    boolean awaitsConsent = ctx.header("Expect") != null;
    if (declared > (awaitsConsent ? MAX_BODY_BYTES : MAX_DISCARDED_BYTES)) throw tooLarge();
    return readWithinLimit();
  }

  private byte[] readWithinLimit() {
    try {
      InputStream in = ctx.bodyInputStream();
      byte[] bytes = in.readNBytes(MAX_BODY_BYTES + 1);
      if (bytes.length > MAX_BODY_BYTES) {
        discard(in);
        throw tooLarge();
      }
      // If a host's filter has read the stream, Javalin has kept what was in it.
      return bytes.length > 0 ? bytes : ctx.bodyAsBytes();
    } catch (IOException e) {
      throw Refusal.of(
          Refusal.Kind.INVALID, "incomplete_body", "The body broke off. Send it again.");
    }
  }

  // Many clients send all before they read, and would see a broken pipe in place of the refusal.
  private static void discard(InputStream rest) throws IOException {
    var scratch = new byte[8_192];
    int discarded = 0;
    while (discarded < MAX_DISCARDED_BYTES) {
      int count = rest.read(scratch);
      if (count < 0) return;
      discarded += count;
    }
  }

  private static Refusal tooLarge() {
    return Refusal.of(Refusal.Kind.TOO_LARGE, "body_too_large", "Send a body of at most 1 MiB.");
  }
}
