package chat.parlor.security;

import static java.nio.charset.StandardCharsets.US_ASCII;

import at.favre.lib.crypto.bcrypt.BCrypt;
import chat.parlor.application.account.PasswordHasher;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Hashes passwords with bcrypt. Every character counts, however long the password is.
 *
 * <p>It uses all processors but one, and 16 at most, so that a burst of logins does not hold up
 * messages. Up to 64 more callers wait their turn, and any others are refused as {@code
 * overloaded}.
 */
public final class BcryptHasher implements PasswordHasher {
  // Running and waiting callers hold a web server's threads, of which there are commonly about 200.
  private static final int MAX_WAITING = 64;
  private static final int MAX_RUNNING = 16;
  private static final String DIGEST = "HmacSHA256";

  // No secret: it keeps plain SHA-256 digests leaked elsewhere from being tried against these
  // hashes. Every stored hash depends on it.
  private static final String DIGEST_KEY = "parlor password 1";

  private final int cost;
  private final Turns turns =
      new Turns(
          Math.min(MAX_RUNNING, Math.max(1, Runtime.getRuntime().availableProcessors() - 1)),
          MAX_WAITING);

  /**
   * Makes new hashes at this cost. Each step doubles the work. Hashes of any cost are checked.
   *
   * @throws IllegalArgumentException unless the cost is from 4 to 31
   */
  public BcryptHasher(int cost) {
    if (cost < BCrypt.MIN_COST || cost > BCrypt.MAX_COST) {
      throw new IllegalArgumentException("The bcrypt cost must be from 4 to 31, not " + cost + ".");
    }
    this.cost = cost;
  }

  @Override
  public String hash(String password) {
    byte[] digest = digest(password);
    return turns.take(() -> new String(BCrypt.withDefaults().hash(cost, digest), US_ASCII));
  }

  @Override
  public boolean matches(String password, String hash) {
    byte[] digest = digest(password);
    return turns.take(() -> verify(digest, hash));
  }

  private static boolean verify(byte[] digest, String hash) {
    try {
      return BCrypt.verifyer().verify(digest, hash.getBytes(US_ASCII)).verified;
    } catch (IllegalArgumentException notABcryptHash) {
      return false;
    }
  }

  /**
   * Fits a password into the 72 bytes that bcrypt reads. It digests the chars themselves, because a
   * charset would turn every lone surrogate into the same replacement.
   */
  private static byte[] digest(String password) {
    var chars = ByteBuffer.allocate(password.length() * Character.BYTES);
    chars.asCharBuffer().put(password);
    try {
      var mac = Mac.getInstance(DIGEST);
      mac.init(new SecretKeySpec(DIGEST_KEY.getBytes(US_ASCII), DIGEST));
      mac.update(chars);
      return Base64.getEncoder().encode(mac.doFinal());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This JVM lacks " + DIGEST + ".", e);
    }
  }
}
