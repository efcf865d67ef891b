package chat.parlor.dialects.internal.messenger;

import chat.parlor.Actor;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.user.Circle;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reading profiles, and changing one's own. */
final class UserRoutes {
  private static final String SWITCH = "allow_private_messages";
  private static final List<Circle> CIRCLES = List.of(Circle.values());

  private UserRoutes() {}

  static void addTo(Routes routes) {
    routes.get("/api/v1/users/me", UserRoutes::me);
    routes.put("/api/v1/users/profile", UserRoutes::update);
    routes.get("/api/v1/users/{user_id}", UserRoutes::get);
  }

  static Reply me(Actor caller, Request request) {
    return Reply.ok(UserJson.own(caller.profile().get()));
  }

  /** A form sends an emptied field as empty text, which for a URL means that there is none. */
  static @Nullable String unlessBlank(@Nullable String text) {
    return text == null || text.isBlank() ? null : text;
  }

  private static Reply get(Actor caller, Request request) {
    var user = Lookups.user(caller, request);
    if (user.equals(caller.id())) return me(caller, request);
    return Reply.ok(UserJson.other(caller, caller.people().get(user)));
  }

  private static Reply update(Actor caller, Request request) {
    var body = request.body();
    Function<String, Circle> circle = field -> body.choice(field, CIRCLES);
    var update =
        Form.of(body, ProfileUpdate.empty())
            .optional("name", body::string, ProfileUpdate::withDisplayName)
            .optional("username", body::string, ProfileUpdate::withUsername)
            .clearable("bio", body::string, ProfileUpdate::withBio)
            .clearable("avatar_url", body::string, (so, url) -> so.withAvatarUrl(unlessBlank(url)))
            .optional(SWITCH, body::flag, (so, on) -> allow(caller, so, on))
            // After the switch, so that the finer setting can win.
            .optional(
                "privacy_private_messages", circle, (so, from) -> refine(caller, body, so, from))
            .optional("privacy_last_seen", circle, ProfileUpdate::withLastSeenShownTo)
            .optional("privacy_avatar", circle, ProfileUpdate::withAvatarShownTo)
            .optional("privacy_group_invites", circle, ProfileUpdate::withInvitesFrom)
            .result();
    return Reply.ok(UserJson.own(caller.profile().update(update)));
  }

  /** The switch reads as on for contacts too, so sending it back must not widen the circle. */
  private static ProfileUpdate allow(Actor caller, ProfileUpdate update, boolean isOn) {
    if (!isOn) return update.withDirectMessagesFrom(Circle.NOBODY);
    boolean wasOff = present(caller) == Circle.NOBODY;
    return wasOff ? update.withDirectMessagesFrom(Circle.EVERYONE) : update;
  }

  /** A form that is sent whole repeats the present circle, which must not undo switching off. */
  private static ProfileUpdate refine(
      Actor caller, RequestObject body, ProfileUpdate update, Circle circle) {
    boolean isSwitchedOff = body.has(SWITCH) && !body.flag(SWITCH);
    return isSwitchedOff && circle == present(caller)
        ? update
        : update.withDirectMessagesFrom(circle);
  }

  private static Circle present(Actor caller) {
    return caller.profile().get().privacy().directMessagesFrom();
  }
}
