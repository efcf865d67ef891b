package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.notification.Notification;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;

/** The caller's feed. */
final class NotificationRoutes {
  /** The payload is JSON within a string. */
  record NotificationJson(
      long id, long userId, String eventType, String payload, Instant createdAt) {}

  record MessagePayload(long chatId, long messageId, long senderId, String reason) {}

  record InvitationPayload(long chatId, long inviterId) {}

  private NotificationRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/notifications", NotificationRoutes::list);
  }

  private static Reply list(Actor caller, Request request) {
    var feed = Paging.first(Paging.limit(request, 50), caller.notifications()::list);
    var numbers =
        MessageNumbers.of(caller, feed.stream().flatMap(one -> one.message().stream()).toList());
    long user = caller.people().get(caller.id()).number();
    return Reply.ok(
        feed.stream()
            .map(
                one ->
                    new NotificationJson(
                        one.number(),
                        user,
                        one.message().isPresent() ? "message_created" : "invitation_created",
                        new String(Json.write(payload(one, numbers)), StandardCharsets.UTF_8),
                        one.createdAt()))
            .toList());
  }

  private static Object payload(Notification notification, MessageNumbers numbers) {
    if (notification.message().isEmpty()) {
      var invitation = notification.invitation().orElseThrow();
      return new InvitationPayload(invitation.room().number(), invitation.inviter().number());
    }
    var message = notification.message().get();
    return new MessagePayload(
        numbers.chat(message),
        message.number(),
        numbers.sender(message),
        Choices.name(notification.kind()));
  }
}
