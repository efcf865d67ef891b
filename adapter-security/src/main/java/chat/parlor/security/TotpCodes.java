package chat.parlor.security;

import chat.parlor.application.account.OneTimeCodes;
import com.eatthepath.otp.HmacOneTimePasswordGenerator;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.SecureRandom;
import java.util.Locale;
import javax.crypto.spec.SecretKeySpec;

/**
 * The one-time codes of RFC 6238, in the form that every app knows: SHA-1, six digits, 30 seconds.
 */
public final class TotpCodes implements OneTimeCodes {
  private static final int SECRET_BYTES = 20;

  private final String issuer;
  private final SecureRandom random = new SecureRandom();

  /** Codes for this issuer, which is the name under which an app lists the account. */
  public TotpCodes(String issuer) {
    this.issuer = escape(issuer);
  }

  @Override
  public String newSecret() {
    byte[] secret = new byte[SECRET_BYTES];
    random.nextBytes(secret);
    return Base32.encode(secret);
  }

  @Override
  public String code(String secret, long step) {
    var generator = new HmacOneTimePasswordGenerator();
    var key = new SecretKeySpec(Base32.decode(secret), generator.getAlgorithm());
    try {
      return generator.generateOneTimePasswordString(key, step, Locale.ROOT);
    } catch (InvalidKeyException e) {
      throw new IllegalStateException("HMAC takes keys of any length.", e);
    }
  }

  @Override
  public String url(String secret, String accountName) {
    return "otpauth://totp/"
        + issuer
        + ":"
        + escape(accountName)
        + "?secret="
        + secret
        + "&issuer="
        + issuer
        + "&algorithm=SHA1&digits=6&period=30";
  }

  private static String escape(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
