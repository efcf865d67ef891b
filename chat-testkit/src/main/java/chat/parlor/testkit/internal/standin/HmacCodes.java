package chat.parlor.testkit.internal.standin;

import chat.parlor.application.account.OneTimeCodes;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** One-time codes for tests. They are longer than an app's, so that no two are equal by chance. */
public final class HmacCodes implements OneTimeCodes {
  @Override
  public String newSecret() {
    return UUID.randomUUID().toString();
  }

  @Override
  public String code(String secret, long step) {
    try {
      var mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
      byte[] digest = mac.doFinal(Long.toString(step).getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().withUpperCase().formatHex(digest, 0, 6);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String url(String secret, String accountName) {
    return "otpauth://totp/"
        + URLEncoder.encode(accountName, StandardCharsets.UTF_8)
        + "?secret="
        + secret;
  }
}
