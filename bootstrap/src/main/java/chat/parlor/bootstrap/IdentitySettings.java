package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.IDENTITY_ADMIN;
import static chat.parlor.bootstrap.Setting.IDENTITY_AUDIENCE;
import static chat.parlor.bootstrap.Setting.IDENTITY_ISSUER;
import static chat.parlor.bootstrap.Setting.IDENTITY_JWKS_URL;
import static chat.parlor.bootstrap.Setting.IDENTITY_SECRET;
import static chat.parlor.bootstrap.Setting.JWT_SECRET;
import static chat.parlor.bootstrap.Setting.LOCAL_ACCOUNTS;

import chat.parlor.application.identity.IdentityOptions;
import chat.parlor.application.identity.TokenVerifier;
import chat.parlor.security.JwtVerifier;
import java.net.URI;
import java.util.Optional;

/** Where users come from: Parlor's own accounts, an outside issuer, or both. */
record IdentitySettings(boolean localAccounts, Optional<IdentityOptions> outside) {
  static IdentitySettings from(SettingValues given) {
    boolean local = given.isOn(LOCAL_ACCOUNTS);
    var outside = given.value(IDENTITY_ISSUER).map(issuer -> options(given, issuer));
    if (outside.isPresent()) return new IdentitySettings(local, outside);
    given.refuseWithout(
        IDENTITY_ISSUER, IDENTITY_AUDIENCE, IDENTITY_SECRET, IDENTITY_JWKS_URL, IDENTITY_ADMIN);
    if (!local) throw LOCAL_ACCOUNTS.wrong("can be off only with " + IDENTITY_ISSUER.variable());
    return new IdentitySettings(true, outside);
  }

  private static IdentityOptions options(SettingValues given, String issuer) {
    String audience =
        given
            .value(IDENTITY_AUDIENCE)
            .filter(text -> !text.isBlank())
            .orElseThrow(() -> IDENTITY_ISSUER.wrong("needs " + IDENTITY_AUDIENCE.variable()));
    var verifier = verifier(given);
    var options =
        IDENTITY_ISSUER.checked(
            () -> IdentityOptions.of(issuer, audience, verifier),
            "must have at most 255 characters, and no space");
    return given.value(IDENTITY_ADMIN).map(options::withAdministrator).orElse(options);
  }

  private static TokenVerifier verifier(SettingValues given) {
    var secret = given.value(IDENTITY_SECRET);
    var url = given.value(IDENTITY_JWKS_URL);
    if (secret.isPresent() == url.isPresent()) {
      throw IDENTITY_ISSUER.wrong(
          "needs exactly one of %s and %s"
              .formatted(IDENTITY_SECRET.variable(), IDENTITY_JWKS_URL.variable()));
    }
    if (url.isPresent()) {
      return IDENTITY_JWKS_URL.checked(
          () -> JwtVerifier.ofJwks(URI.create(url.get())),
          "must be an https URL with no user, or an http one on this machine");
    }
    // Whoever knew it could sign the tokens of local accounts too.
    if (secret.equals(given.value(JWT_SECRET))) {
      throw IDENTITY_SECRET.wrong("must differ from " + JWT_SECRET.variable());
    }
    return IDENTITY_SECRET.checked(
        () -> JwtVerifier.ofSecret(secret.orElseThrow()), "must have at least 32 characters");
  }
}
