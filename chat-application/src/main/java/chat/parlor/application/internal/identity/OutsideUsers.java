package chat.parlor.application.internal.identity;

import chat.parlor.application.identity.Caller;
import chat.parlor.application.identity.IdentityOptions;
import chat.parlor.application.identity.TokenVerifier.Claims;
import chat.parlor.application.internal.admin.AdministrationUseCases;
import chat.parlor.application.internal.core.Core;
import chat.parlor.application.internal.user.NewUsers;
import chat.parlor.application.internal.write.Command;
import chat.parlor.domain.identity.internal.Issuer;
import chat.parlor.domain.user.SiteRole;
import chat.parlor.domain.user.User;
import chat.parlor.domain.user.internal.DisplayName;
import chat.parlor.domain.user.internal.ExternalId;
import chat.parlor.domain.user.internal.Profiles;
import java.util.Optional;
import java.util.stream.Stream;

/** The users of an outside issuer, each made when their first token is seen. */
final class OutsideUsers {
  private final Core core;
  private final IdentityOptions options;
  private final Issuer issuer;

  OutsideUsers(Core core, IdentityOptions options) {
    this.core = core;
    this.options = options;
    issuer = new Issuer(options.issuer(), options.audience());
  }

  /** Empty unless the issuer signed the token. */
  Optional<Caller> bearerOf(String token) {
    return options.verifier().verify(token, core.now()).map(this::admit);
  }

  private Caller admit(Claims claims) {
    var now = core.now();
    issuer.requireAddressed(claims.text("iss"), claims.texts("aud"));
    issuer.requireBegun(claims.time("nbf"), now);
    issuer.requireBegun(claims.time("iat"), now);
    var id = issuer.identify(claims.text("sub"));
    var expiry = issuer.requireUnexpired(claims.time("exp"), now);
    var user =
        core.read(stores -> stores.users().findByExternalId(id.value()))
            .orElseGet(() -> create(id, claims));
    Profiles.requireActive(user, now);
    if (user.role() != SiteRole.ADMIN && options.administrator().equals(claims.text("sub"))) {
      new AdministrationUseCases(core, null).setRole(user.id(), SiteRole.ADMIN);
    }
    return Bearer.until(expiry, user);
  }

  private User create(ExternalId id, Claims claims) {
    var handle = name(claims, "preferred_username", "nickname", "name");
    var name = name(claims, "name", "preferred_username", "nickname");
    return core.writer()
        .run(null, Command.of(batch -> NewUsers.findOrInsert(batch, id, handle, name)));
  }

  /** Everyone sees a name, so of one that is an email address only the first part is taken. */
  private static DisplayName name(Claims claims, String... inOrderOfChoice) {
    return DisplayName.nearest(
        Stream.of(inOrderOfChoice)
            .flatMap(claim -> claims.text(claim).stream())
            .map(name -> name.split("@", 2)[0])
            .filter(name -> !name.isBlank())
            .findFirst()
            .orElse(""));
  }
}
