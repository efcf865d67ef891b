package chat.parlor.http;

import chat.parlor.Parlor;
import chat.parlor.http.internal.Downloads;
import chat.parlor.http.internal.NativeApi;
import chat.parlor.http.internal.account.AccountRoutes;
import chat.parlor.http.internal.admin.AdminRoutes;
import chat.parlor.http.internal.conversation.ConversationRoutes;
import chat.parlor.http.internal.conversation.InboxRoutes;
import chat.parlor.http.internal.conversation.OwnViewRoutes;
import chat.parlor.http.internal.file.FileRoutes;
import chat.parlor.http.internal.message.MessageRoutes;
import chat.parlor.http.internal.message.PinRoutes;
import chat.parlor.http.internal.message.ReactionRoutes;
import chat.parlor.http.internal.notification.NotificationRoutes;
import chat.parlor.http.internal.room.InvitationRoutes;
import chat.parlor.http.internal.room.InviteLinkRoutes;
import chat.parlor.http.internal.room.MemberRoutes;
import chat.parlor.http.internal.room.RoomRoutes;
import chat.parlor.http.internal.search.SearchRoutes;
import chat.parlor.http.internal.service.ProbeRoutes;
import chat.parlor.http.internal.user.ContactRoutes;
import chat.parlor.http.internal.user.UserRoutes;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.internal.DocsRoutes;
import chat.parlor.routing.internal.Routes;
import io.javalin.config.JavalinState;
import io.javalin.plugin.Plugin;
import java.util.Objects;

/**
 * Serves a {@link Parlor}'s REST API under {@code /api/v1}, with {@code /health}, {@code /ready},
 * {@code /docs}, {@code /openapi.yaml} and {@code /openapi.json} beside it. All follow the
 * {@linkplain HttpOptions#withPrefix prefix}.
 *
 * <pre>{@code
 * Javalin.create(config -> config.registerPlugin(new ParlorHttp(parlor))).start(8080);
 * }</pre>
 *
 * <p>It changes no server-wide setting, JSON mapper, exception handler or error handler, and a
 * route that the host has declared stays the host's. It never closes the {@code Parlor}.
 */
public final class ParlorHttp extends Plugin<Void> {
  private final Parlor parlor;
  private final HttpOptions options;

  /** Serves with the {@linkplain HttpOptions#defaults() default options}. */
  public ParlorHttp(Parlor parlor) {
    this(parlor, HttpOptions.defaults());
  }

  /** Serves with these options. Give the same to every plugin. */
  public ParlorHttp(Parlor parlor, HttpOptions options) {
    this.parlor = Objects.requireNonNull(parlor, "parlor");
    this.options = Objects.requireNonNull(options, "options");
  }

  @Override
  public void onStart(JavalinState state) {
    var api = new NativeApi();
    var routes = new Routes(state, parlor, options, api);
    var downloads = new Downloads(routes);
    state.events.serverStopped(downloads::close);
    new AccountRoutes(parlor).addTo(routes);
    ContactRoutes.addTo(routes);
    AdminRoutes.addTo(routes);
    UserRoutes.addTo(routes);
    // Ahead of the rooms, or /rooms/{room_id} would take /rooms/conversations.
    InboxRoutes.addTo(routes);
    RoomRoutes.addTo(routes);
    MemberRoutes.addTo(routes);
    InvitationRoutes.addTo(routes);
    InviteLinkRoutes.addTo(routes);
    // Likewise for /conversations/saved.
    OwnViewRoutes.addTo(routes);
    ConversationRoutes.addTo(routes);
    MessageRoutes.addTo(routes);
    ReactionRoutes.addTo(routes);
    PinRoutes.addTo(routes);
    NotificationRoutes.addTo(routes);
    new FileRoutes(parlor.fileLinks()).addTo(routes, downloads);
    SearchRoutes.addTo(routes);
    new ProbeRoutes(parlor).addTo(routes);
    new DocsRoutes("", "Parlor API", api.document()).addTo(routes);
  }
}
