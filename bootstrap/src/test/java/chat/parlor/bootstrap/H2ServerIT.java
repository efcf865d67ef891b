package chat.parlor.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.ServerProcess;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Order;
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
  @Order(1) // While nothing else has been indexed.
  void theJarKeepsASearchIndexInTheDataDirectory() {
    ada.api().post("/rooms/" + room + "/messages", Map.of("content", "Café")).expect(201);
    assertThat(bob.fetch("/search?q=cafe").get("messages")).hasSize(1);

    await()
        .atMost(ServerProcess.PATIENCE)
        .untilAsserted(
            () -> assertThat(folder.resolve("data/search")).isDirectoryContaining("glob:**.cfs"));

    assertThat(bob.fetch("/search?q=cafe").get("messages")).hasSize(1);
    assertThat(server.stop().err()).isEmpty();
  }

  @Test
  void aSecondServerOnTheSameDirectoryIsRefusedAndTheFirstCarriesOn() {
    var second = new ServerProcess(folder).run();

    StartUpIT.assertRefused(second, 1, folder.resolve("data").toString(), "locked");
    ada.api().post("/rooms/" + room + "/messages", Map.of("content", "still here")).expect(201);
    assertThat(bob.history(room)).hasSize(1);
  }
}
