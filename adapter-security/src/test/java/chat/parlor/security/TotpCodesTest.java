package chat.parlor.security;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.account.OneTimeCodes;
import chat.parlor.testkit.contract.OneTimeCodesContract;
import chat.parlor.testkit.contract.Workspace;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotpCodesTest extends OneTimeCodesContract {
  /** The RFC's secret, "12345678901234567890". */
  private static final String SECRET = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

  private final TotpCodes totp = new TotpCodes("Our Chat");

  @Override
  protected OneTimeCodes newCodes(Workspace workspace) {
    return new TotpCodes("Our Chat");
  }

  /** Appendix B gives eight digits. A code of six is the last six of them. */
  @ParameterizedTest
  @CsvSource({
    "59, 94287082",
    "1111111109, 07081804",
    "1111111111, 14050471",
    "1234567890, 89005924",
    "2000000000, 69279037",
    "20000000000, 65353130"
  })
  void codesMatchTheSha1VectorsOfRfc6238(long seconds, String code) {
    assertThat(totp.code(SECRET, seconds / 30)).isEqualTo(code.substring(2));
  }

  @Test
  void aSecretIs160RandomBitsInBase32() {
    String secret = totp.newSecret();

    assertThat(secret).matches("[A-Z2-7]{32}");
    assertThat(Base32.encode(Base32.decode(secret))).isEqualTo(secret);
    assertThat(Base32.encode("12345678901234567890".getBytes(StandardCharsets.US_ASCII)))
        .isEqualTo(SECRET);
  }

  @Test
  void theUrlEscapesTheNames() {
    assertThat(totp.url(SECRET, "a+b&c?@example.com"))
        .isEqualTo(
            "otpauth://totp/Our%20Chat:a%2Bb%26c%3F%40example.com?secret="
                + SECRET
                + "&issuer=Our%20Chat&algorithm=SHA1&digits=6&period=30");
  }
}
