package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.ServerProcess;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class H2ServerIT extends ServerContract {
  @Override
  Map<String, String> newDatabase() {
    return Map.of();
  }

  @Override
  Connection connectToDatabase() throws SQLException {
    return DriverManager.getConnection(
        "jdbc:h2:" + folder.resolve("data/parlor") + ";IFEXISTS=TRUE");
  }

  @Test
  void aSecondServerOnTheSameDirectoryIsRefusedAndTheFirstCarriesOn() {
    var second = new ServerProcess(folder).run();

    StartUpIT.assertRefused(second, 1, folder.resolve("data").toString(), "locked");
    ada.api().post("/rooms/" + room + "/messages", Map.of("content", "still here")).expect(201);
    assertThat(bob.history(room)).hasSize(1);
  }
}
