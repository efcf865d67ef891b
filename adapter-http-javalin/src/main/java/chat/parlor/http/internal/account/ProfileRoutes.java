package chat.parlor.http.internal.account;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.account.Account;
import chat.parlor.domain.user.Circle;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Form;
import chat.parlor.wire.internal.RequestObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The caller's own profile, which is shown and changed together with their account. */
final class ProfileRoutes {
  private static final List<Circle> CIRCLES = List.of(Circle.values());

  private final Accounts accounts;

  ProfileRoutes(Accounts accounts) {
    this.accounts = accounts;
  }

  void addTo(Routes routes) {
    routes.get("/me", (caller, request) -> Reply.ok(OwnUserJson.of(caller)));
    routes.patch("/me", this::update);
    routes.delete("/me", this::delete);
  }

  private Reply update(Actor caller, Request request) {
    RequestObject body = request.body();
    ProfileUpdate update = read(body);
    Optional<String> email = body.optionalString("email");
    // A form that is sent whole repeats the present address, with no password.
    if (email.isPresent()
        && (body.has("current_password")
            || !email.equals(caller.profile().get().account().map(Account::email)))) {
      accounts
          .of(request.caller(), request.device())
          .changeEmail(body.string("current_password"), email.get(), update);
    } else {
      caller.profile().update(update);
    }
    return Reply.ok(OwnUserJson.of(caller));
  }

  private Reply delete(Actor caller, Request request) {
    request
        .optionalBody()
        .optionalString("password")
        .ifPresentOrElse(
            password -> accounts.of(request.caller(), request.device()).delete(password),
            caller::delete);
    return Reply.noContent();
  }

  private static ProfileUpdate read(RequestObject body) {
    return Form.patch(body, ProfileUpdate.empty())
        .optional("username", body::string, ProfileUpdate::withUsername)
        .optional("display_name", body::string, ProfileUpdate::withDisplayName)
        .clearable("bio", body::string, ProfileUpdate::withBio)
        .clearable("avatar_url", body::string, ProfileUpdate::withAvatarUrl)
        .optional("email", body::string, (update, checked) -> update)
        .optional("privacy", body::object, ProfileRoutes::readPrivacy)
        .result();
  }

  private static ProfileUpdate readPrivacy(ProfileUpdate update, RequestObject privacy) {
    Function<String, Circle> circle = field -> privacy.choice(field, CIRCLES);
    return Form.patch(privacy, update)
        .optional("direct_messages", circle, ProfileUpdate::withDirectMessagesFrom)
        .optional("last_seen", circle, ProfileUpdate::withLastSeenShownTo)
        .optional("avatar", circle, ProfileUpdate::withAvatarShownTo)
        .optional("invites", circle, ProfileUpdate::withInvitesFrom)
        .result();
  }
}
