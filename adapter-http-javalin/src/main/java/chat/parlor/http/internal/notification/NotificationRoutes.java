package chat.parlor.http.internal.notification;

import chat.parlor.Actor;
import chat.parlor.application.notification.Notification;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.InvitationJson;
import chat.parlor.wire.internal.MessageJson;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The caller's feed. */
public final class NotificationRoutes {
  record NotificationJson(
      long id,
      String kind,
      UUID conversationId,
      Instant createdAt,
      boolean read,
      @Nullable MessageJson message,
      @Nullable InvitationJson invitation) {
    static NotificationJson of(Notification notification) {
      return new NotificationJson(
          notification.number(),
          Choices.name(notification.kind()),
          notification.conversationId().value(),
          notification.createdAt(),
          notification.isRead(),
          notification.message().map(MessageJson::of).orElse(null),
          notification.invitation().map(InvitationJson::of).orElse(null));
    }
  }

  private NotificationRoutes() {}

  public static void addTo(Routes routes) {
    routes.get("/me/notifications", NotificationRoutes::list);
  }

  private static Reply list(Actor caller, Request request) {
    var page = caller.notifications().list(request.query().page());
    return Reply.page(request, page, NotificationJson::of);
  }
}
