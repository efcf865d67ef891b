package chat.parlor.testkit.internal.standin;

import chat.parlor.application.account.PasswordHasher;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Real salted hashing, with far too few rounds for anything but tests. */
public final class Pbkdf2Hasher implements PasswordHasher {
  private static final int SALT_LENGTH = 32;
  private final SecureRandom random = new SecureRandom();

  @Override
  public String hash(String password) {
    var salt = new byte[SALT_LENGTH / 2];
    random.nextBytes(salt);
    return hash(password, salt);
  }

  @Override
  public boolean matches(String password, String hash) {
    return hash.matches("[0-9a-f]{96}")
        && hash(password, HexFormat.of().parseHex(hash, 0, SALT_LENGTH)).equals(hash);
  }

  private static String hash(String password, byte[] salt) {
    // PBKDF2 would take a lone surrogate for "?", and drop zeros at the end.
    String spelled = password.chars().boxed().toList().toString();
    try {
      var key =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
              .generateSecret(new PBEKeySpec(spelled.toCharArray(), salt, 10, 256));
      return HexFormat.of().formatHex(salt) + HexFormat.of().formatHex(key.getEncoded());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
