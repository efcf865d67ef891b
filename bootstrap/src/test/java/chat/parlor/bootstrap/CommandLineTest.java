package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @Test
  void aCommandTakesAFileAndTheServersSettings() {
    var given =
        new Arguments(Map.of("PARLOR_DB_USER", "ada"), "backup", "--data-dir", "restore", "a.zip");

    assertThat(given.command()).contains(Command.BACKUP);
    assertThat(given.file()).isEqualTo(Path.of("a.zip").toAbsolutePath());
    assertThat(given.settings().value(Setting.DATA_DIR)).contains("restore");
    assertThat(given.settings().value(Setting.DB_USER)).contains("ada");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          backup                       | backup needs the name of a file.
          restore -                    | restore needs the name of a file.
          --port=1 backup a.zip        | backup must be the first argument.
          backup a.zip --demo          | There is no option --demo.
          backup a.zip hunter2         | not of the form --option=value
          """)
  void aWrongCommandLineIsRefused(String line, String complaint) {
    assertThatThrownBy(() -> new Arguments(Map.of(), line.split(" ")).file())
        .isInstanceOf(StartException.class)
        .hasMessageContaining(complaint)
        .hasMessageNotContaining("hunter2");
  }
}
