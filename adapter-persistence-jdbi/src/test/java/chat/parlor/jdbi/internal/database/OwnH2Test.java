package chat.parlor.jdbi.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import chat.parlor.application.storage.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnH2Test {
  @TempDir Path folder;

  @Test
  void aRefusedOpeningLeavesTheRunningDatabaseReusingItsSpace() throws IOException, SQLException {
    var data = folder.resolve("data");
    try (var running = OwnH2.in(data);
        var connection = running.borrow()) {
      var link = Files.createSymbolicLink(folder.resolve("link"), data);

      for (var directory : List.of(data, link)) {
        assertLocked(() -> OwnH2.in(directory));
        assertLocked(() -> OwnH2.existingIn(directory));
      }

      assertThat(retentionMillis(connection)).isZero();
    }
  }

  @Test
  void aRefusedOpeningLetsNoSpaceBeReusedBeforeThatIsSafe() throws SQLException {
    OrderedFileSystem.install();
    String url = "jdbc:h2:" + OrderedFileSystem.PREFIX + folder.resolve("parlor");
    try (var opening = DriverManager.getConnection(url)) {
      assertLocked(() -> OwnH2.in(folder));

      assertThat(retentionMillis(opening)).isPositive();
    }
  }

  private static void assertLocked(Runnable opening) {
    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(opening::run)
        .withMessageContaining("is locked");
  }

  private static int retentionMillis(Connection connection) throws SQLException {
    var session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    return session.getDatabase().getStore().getMvStore().getRetentionTime();
  }
}
