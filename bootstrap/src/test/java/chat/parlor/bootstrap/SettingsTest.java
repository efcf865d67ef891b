package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.Rate;
import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SettingsTest {
  private static Settings settings(Map<String, String> environment, String... args) {
    return Settings.from(new Arguments(environment, args).settings());
  }

  @Test
  void byDefaultItServesOnlyThisMachineFromH2WithNoFixedSecret() {
    var settings = settings(Map.of());

    assertThat(settings.address()).isEqualTo(new InetSocketAddress("127.0.0.1", 8080));
    assertThat(settings.data().describe()).endsWith(Path.of("data").toAbsolutePath().toString());
    assertThat(settings.accounts().passwordMinLength()).isEqualTo(8);
    assertThat(settings.accounts().signingSecret()).isEmpty();
  }

  @Test
  void aBucketTakesThePlaceOfTheDirectoryAndNeedsAKey() {
    var environment =
        Map.of(
            "PARLOR_S3_BUCKET", "chat",
            "PARLOR_S3_ENDPOINT", "http://127.0.0.1:1",
            "PARLOR_S3_ACCESS_KEY", "id",
            "PARLOR_S3_PREFIX", "files/");
    var key = new MediaKey(new UploadId(UUID.randomUUID()), "copy");

    assertThatThrownBy(() -> settings(environment)).hasMessageContaining("PARLOR_S3_SECRET_KEY");
    try (var files = settings(environment, "--s3-secret-key=s", "--s3-region=north").files()) {
      var presigner = files.options().media().presigner().orElseThrow();
      assertThat(presigner.uploadUrl(key, "text/plain", 1, Duration.ofMinutes(1)))
          .asString()
          .startsWith("http://127.0.0.1:1/chat/files/" + key.upload())
          .contains("X-Amz-Credential=id%2F", "%2Fnorth%2F");
    }
  }

  @Test
  void metricsNeedAPortOfTheirOwn() {
    assertThatThrownBy(() -> settings(Map.of(), "--metrics-host=127.0.0.1"))
        .hasMessageContaining("needs PARLOR_METRICS_PORT");
    assertThatThrownBy(() -> settings(Map.of(), "--metrics-port=8080"))
        .hasMessageContaining("must differ from PARLOR_PORT");
    assertThatThrownBy(() -> settings(Map.of(), "--metrics-port=on"))
        .hasMessageContaining("PARLOR_METRICS_PORT");
  }

  @Test
  void theLogTakesOnlyItsOwnFormatsAndLevels() {
    assertThatThrownBy(
            () -> LogSettings.from(new Arguments(Map.of(), "--log-format=xml").settings()))
        .hasMessageContaining("PARLOR_LOG_FORMAT");
    assertThatThrownBy(
            () -> LogSettings.from(new Arguments(Map.of(), "--log-level=trace").settings()))
        .hasMessageContaining("PARLOR_LOG_LEVEL");
  }

  @Test
  void rateLimitsAreOnAndEachHasASetting() {
    var defaults = settings(Map.of()).edge().limits().orElseThrow();
    var given =
        settings(Map.of(), "--rate-limit-login=5/90s", "--rate-limit-sending=30")
            .edge()
            .limits()
            .orElseThrow();

    assertThat(Limit.values()).allMatch(limit -> defaults.rate(limit).equals(limit.defaultRate()));
    assertThat(given.rate(Limit.LOGIN)).isEqualTo(new Rate(5, Duration.ofSeconds(90)));
    assertThat(given.rate(Limit.SENDING)).isEqualTo(new Rate(30, Duration.ofMinutes(1)));
    assertThat(settings(Map.of("PARLOR_RATE_LIMITS", "off")).edge().limits()).isEmpty();
  }

  @Test
  void anIssuerNeedsOneSafeWayToVerifyItsTokens() {
    String secret = "hunter2".repeat(5);
    var issuer = Map.of("PARLOR_IDENTITY_ISSUER", "host", "PARLOR_IDENTITY_AUDIENCE", "chat");
    var complaints =
        Map.of(
            "--local-accounts=off",
            "exactly one of",
            "--identity-secret=" + secret + " --identity-jwks-url=https://id.example",
            "exactly one of",
            "--identity-secret=hunter2",
            "at least 32",
            "--identity-secret=" + secret + " --jwt-secret=" + secret,
            "must differ",
            "--identity-jwks-url=http://hunter2.example/keys",
            "https",
            "--identity-jwks-url=%hunter2",
            "https");

    complaints.forEach(
        (flags, rule) ->
            assertThatThrownBy(() -> settings(issuer, flags.split(" ")))
                .isInstanceOf(StartException.class)
                .hasMessageContaining(rule)
                .hasMessageNotContaining("hunter2"));
  }

  @Test
  void mailGoesToTheOutboxUnlessAServerIsSet() {
    assertThat(settings(Map.of()).mailer())
        .hasToString("files in " + Path.of("data/outbox").toAbsolutePath());
    assertThat(settings(Map.of(), "--smtp-url=smtps://ada:hunter2@example.com").mailer())
        .hasToString("SMTP at example.com port 465, with TLS");
  }

  @Test
  void registrationIsOpenAndVerificationOptionalUnlessSetOtherwise() {
    var strict = settings(Map.of(), "--open-registration=off", "--require-verified-email=on");

    assertThat(settings(Map.of()).accounts().hasOpenRegistration()).isTrue();
    assertThat(settings(Map.of()).accounts().requiresVerifiedEmail()).isFalse();
    assertThat(strict.accounts().hasOpenRegistration()).isFalse();
    assertThat(strict.accounts().requiresVerifiedEmail()).isTrue();
  }

  @Test
  void theBcryptCostReachesTheHasher() {
    var hasher = settings(Map.of("PARLOR_BCRYPT_COST", "5")).accounts().hasher();

    assertThat(hasher.hash("correct horse")).contains("$05$");
  }

  @ParameterizedTest
  @EnumSource
  void aFlagWinsOverItsVariableAndAnEmptyValueIsNone(Setting setting) {
    var environment = Map.of(setting.variable(), "variable");

    assertThat(new Arguments(environment).settings().value(setting)).hasValue("variable");
    assertThat(new Arguments(environment, setting.flag(), "flag").settings().value(setting))
        .hasValue("flag");
    assertThat(new Arguments(Map.of(setting.variable(), "")).settings().value(setting))
        .isEqualTo(setting.fallback());
  }

  @Test
  void aValueIsTakenLiterally(@TempDir Path folder) throws IOException {
    var file = "@" + Files.writeString(folder.resolve("file"), "contents");

    for (var value : List.of(file, "${env:PATH}", "\"quoted\"", " a=b ")) {
      assertThat(
              new Arguments(Map.of(), "--db-password", value).settings().value(Setting.DB_PASSWORD))
          .hasValue(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PORT                | hunter2                                  | from 0 to 65535
          PORT                | 65536                                    | from 0 to 65535
          PORT                | -1                                       | from 0 to 65535
          PORT                | 99999999999                              | from 0 to 65535
          HOST                | [hunter2]                                | IP address
          PUBLIC_URL          | hunter2.example.com                      | like https://
          PUBLIC_URL          | https://ada:hunter2@example.com          | no user
          PUBLIC_URL          | https://exa mple.com                     | like https://
          BCRYPT_COST         | 32                                       | from 4 to 31
          PASSWORD_MIN_LENGTH | 0                                        | from 1 to 256
          PASSWORD_MIN_LENGTH | 257                                      | from 1 to 256
          OPEN_REGISTRATION   | hunter2                                  | on or off
          SMTP_URL            | smtp://ada:hunter2 @example.com          | percent-encoded
          SMTP_URL            | imap://ada:hunter2@example.com           | like smtps://
          MAIL_FROM           | hunter2                                  | like chat@example.com
          JWT_SECRET          | hunter2                                  | at least 32
          LOCAL_ACCOUNTS      | off                                      | only with
          IDENTITY_ISSUER     | hunter2                                  | IDENTITY_AUDIENCE
          IDENTITY_SECRET     | hunter2                                  | IDENTITY_ISSUER
          RATE_LIMITS         | hunter2                                  | on or off
          RATE_LIMIT_LOGIN    | hunter2                                  | like 100/30s
          RATE_LIMIT_SENDING  | 0/1m                                     | like 100/30s
          RATE_LIMIT_GENERAL  | 5/25h                                    | up to 24h
          TRUSTED_PROXIES     | 10.0.0.1,hunter2                         | IP addresses
          DIALECTS            | chatx,hunter2                            | must list some of chatx
          CORS_ORIGINS        | https://app.example/hunter2              | no path
          UPLOAD_MAX_BYTES    | 0                                        | from 1 to 2147483647
          UPLOAD_MAX_BYTES    | 2147483648                               | from 1 to 2147483647
          S3_BUCKET           | s3://hunter2                             | must be a name
          S3_SECRET_KEY       | hunter2                                  | needs PARLOR_S3_BUCKET
          DB_PASSWORD         | hunter2                                  | needs PARLOR_DB_URL
          REDIS_URL           | redis://:hunter2@127.0.0.1:1             | needs PARLOR_DB_URL
          REDIS_URL           | redis://ada:hunter2                      | like redis://
          DB_USER             | hunter2                                  | needs PARLOR_DB_URL
          DB_URL              | postgres://ada:hunter2@db/chat           | like jdbc:postgresql:
          DB_URL              | jdbc:mysql://db/chat?password=hunter2    | like jdbc:postgresql:
          DB_URL              | jdbc:postgresql://ada:hunter2@db:5432/c  | like jdbc:postgresql:
          DB_URL              | jdbc:postgresql://db/c;password=hunter2  | like jdbc:postgresql:
          """)
  void aWrongValueIsRefusedByNameAndNeverQuoted(Setting setting, String value, String rule) {
    assertThatThrownBy(() -> settings(Map.of(setting.variable(), value)))
        .isInstanceOf(StartException.class)
        .hasMessageContainingAll(setting.variable(), setting.flag(), rule)
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --jwt-secrt=hunter2          | There is no option --jwt-secrt.
          --jwt-secrt hunter2          | There is no option --jwt-secrt.
          --db-password my hunter2     | not of the form --option=value
          --port --db-password=hunter2 | --port needs a value.
          --db-password                | --db-password needs a value.
          --help=hunter2               | not of the form --option=value
          """)
  void aWrongCommandLineIsRefusedWithoutQuotingItsValues(String line, String complaint) {
    assertThatThrownBy(() -> settings(Map.of(), line.split(" ")))
        .isInstanceOf(StartException.class)
        .hasMessageContaining(complaint)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aReasonIsAlwaysOneLine() {
    assertThat(StartException.because("FATAL: no\r\n  Hint: yes"))
        .hasMessage("FATAL: no Hint: yes");
  }

  @ParameterizedTest
  @EnumSource
  void theManualListsTheSettingWithItsDefault(Setting setting) throws IOException {
    var row = "| `%s` | `%s` | ".formatted(setting.variable(), setting.flag());

    assertThat(Path.of("../docs/settings.md"))
        .content()
        .contains(row + setting.fallback().map(value -> "`" + value + "`").orElse("none"));
  }
}
