package chat.parlor.dialects.internal.chatx;

import chat.parlor.Actor;
import chat.parlor.application.account.Accounts;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.dialects.internal.FieldNames;
import chat.parlor.dialects.internal.NewPasswords;
import chat.parlor.domain.account.Account;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.wire.internal.Choices;
import chat.parlor.wire.internal.Form;
import org.jspecify.annotations.Nullable;

/** The caller's own profile, password and image. */
record ProfileRoutes(Accounts accounts) {
  record ProfileJson(
      long userId,
      String username,
      @Nullable String email,
      String role,
      @Nullable String imagePath) {}

  record ImageJson(@Nullable String imagePath) {}

  void addTo(Routes routes) {
    routes.get("/auth/users/me", ProfileRoutes::get);
    routes.put("/auth/users/me/password", this::changePassword);
    routes.put("/auth/users/me/image", ProfileRoutes::changeImage);
  }

  private static Reply get(Actor caller, Request request) {
    var own = caller.profile().get();
    var user = own.user();
    return Reply.ok(
        new ProfileJson(
            user.number(),
            user.username(),
            own.account().map(Account::email).orElse(null),
            Choices.name(user.role()),
            ImagePaths.of(user)));
  }

  private Reply changePassword(Actor caller, Request request) {
    var body = request.body();
    Form.checkAll(
        () -> Inputs.filled(body, "old_password"), () -> NewPasswords.in(body, "new_password"));
    accounts
        .of(request.caller(), request.device())
        .changePassword(body.string("old_password"), body.string("new_password"));
    return Reply.empty();
  }

  private static Reply changeImage(Actor caller, Request request) {
    String url = ImagePaths.toAvatarUrl(Inputs.filled(request.body(), "image_path"));
    var changed =
        FieldNames.of("avatar_url", "image_path")
            .call(() -> caller.profile().update(ProfileUpdate.empty().withAvatarUrl(url)));
    return Reply.ok(new ImageJson(ImagePaths.of(changed.user())));
  }
}
