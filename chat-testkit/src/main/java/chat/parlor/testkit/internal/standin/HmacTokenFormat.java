package chat.parlor.testkit.internal.standin;

import chat.parlor.application.account.TokenFormat;
import chat.parlor.domain.account.LoginId;
import chat.parlor.domain.user.UserId;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Tokens that are the claims in plain text, then their HMAC. */
public final class HmacTokenFormat implements TokenFormat {
  @Override
  public String sign(Claims claims, String secret) {
    return signed(
        "%s.%s.%s.%s"
            .formatted(
                claims.user(),
                claims.login(),
                claims.issuedAt().getEpochSecond(),
                claims.expiresAt().getEpochSecond()),
        secret);
  }

  @Override
  public Optional<Claims> verify(String token, String secret) {
    int end = token.lastIndexOf('.');
    if (end < 0 || !signed(token.substring(0, end), secret).equals(token)) return Optional.empty();
    var parts = token.split("\\.", -1);
    return Optional.of(
        new Claims(
            new UserId(UUID.fromString(parts[0])),
            new LoginId(UUID.fromString(parts[1])),
            Instant.ofEpochSecond(Long.parseLong(parts[2])),
            Instant.ofEpochSecond(Long.parseLong(parts[3]))));
  }

  private static String signed(String text, String secret) {
    try {
      var mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
      return text
          + "."
          + HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
