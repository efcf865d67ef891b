package chat.parlor.application.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import chat.parlor.application.internal.Secrets;
import chat.parlor.application.internal.core.Core;
import chat.parlor.domain.file.internal.FileRefusals;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The tokens in Parlor's own links. Each is good for one path until one time, on every node. */
final class Tokens {
  private static final String ALGORITHM = "HmacSHA256";
  private static final Pattern TOKEN = Pattern.compile("([0-9]{1,15})\\.[\\w-]+");

  private final Core core;
  private final Secrets secrets = new Secrets();
  private volatile @Nullable String secret;

  Tokens(Core core) {
    this.core = core;
  }

  /** 256 random bits, as 43 characters that are safe in a URL. */
  String newSecret() {
    return secrets.next();
  }

  String sign(String path, Duration life) {
    return token(path, core.now().plus(life).getEpochSecond());
  }

  void verify(String path, String token) {
    var parts = TOKEN.matcher(token);
    if (!parts.matches()) throw FileRefusals.invalidLink();
    long expiry = Long.parseLong(parts.group(1));
    if (!MessageDigest.isEqual(token(path, expiry).getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw FileRefusals.invalidLink();
    }
    if (core.now().getEpochSecond() > expiry) throw FileRefusals.linkExpired();
  }

  private String token(String path, long expiry) {
    try {
      var mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret().getBytes(UTF_8), ALGORITHM));
      return expiry + "." + encode(mac.doFinal((expiry + " " + path).getBytes(UTF_8)));
    } catch (GeneralSecurityException impossible) {
      throw new IllegalStateException("Every JDK has " + ALGORITHM + ".", impossible);
    }
  }

  private String secret() {
    String known = secret;
    if (known == null) {
      known = core.setting("file_link_secret", this::newSecret);
      secret = known;
    }
    return known;
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
