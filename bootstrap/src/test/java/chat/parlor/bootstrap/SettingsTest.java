package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SettingsTest {
  private static Settings settings(Map<String, String> environment, String... args) {
    return Settings.from(new Arguments(environment, args));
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
  void theBcryptCostReachesTheHasher() {
    var hasher = settings(Map.of("PARLOR_BCRYPT_COST", "5")).accounts().hasher();

    assertThat(hasher.hash("correct horse")).contains("$05$");
  }

  @ParameterizedTest
  @EnumSource
  void aFlagWinsOverItsVariableAndAnEmptyValueIsNone(Setting setting) {
    var environment = Map.of(setting.variable(), "variable");

    assertThat(new Arguments(environment).value(setting)).hasValue("variable");
    assertThat(new Arguments(environment, setting.flag(), "flag").value(setting)).hasValue("flag");
    assertThat(new Arguments(Map.of(setting.variable(), "")).value(setting))
        .isEqualTo(setting.fallback());
  }

  @Test
  void aValueIsTakenLiterally(@TempDir Path folder) throws IOException {
    var file = "@" + Files.writeString(folder.resolve("file"), "contents");

    for (var value : List.of(file, "${env:PATH}", "\"quoted\"", " a=b ")) {
      assertThat(new Arguments(Map.of(), "--db-password", value).value(Setting.DB_PASSWORD))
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
          JWT_SECRET          | hunter2                                  | at least 32
          DB_PASSWORD         | hunter2                                  | needs PARLOR_DB_URL
          DB_USER             | hunter2                                  | needs PARLOR_DB_URL
          DB_URL              | postgres://ada:hunter2@db/chat           | like jdbc:postgresql:
          DB_URL              | jdbc:mysql://db/chat?password=hunter2    | like jdbc:postgresql:
          DB_URL              | jdbc:postgresql://ada:hunter2@db:5432/c  | like jdbc:postgresql:
          DB_URL              | jdbc:postgresql://db/c;password=hunter2  | like jdbc:postgresql:
          """)
  void aWrongValueIsRefusedByNameAndNeverQuoted(Setting setting, String value, String rule) {
    assertThatThrownBy(() -> settings(Map.of(setting.variable(), value)))
        .isInstanceOf(CannotStart.class)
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
        .isInstanceOf(CannotStart.class)
        .hasMessageContaining(complaint)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aReasonIsAlwaysOneLine() {
    assertThat(CannotStart.because("FATAL: no\r\n  Hint: yes")).hasMessage("FATAL: no Hint: yes");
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
