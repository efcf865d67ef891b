package chat.parlor.bootstrap.guarantees;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.bootstrap.fixture.Lengthy;
import chat.parlor.bootstrap.fixture.Postgres;
import chat.parlor.bootstrap.fixture.Redis;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.junit.jupiter.api.io.TempDir;

/** Two servers on one PostgreSQL, with Redis and without. The tests share the processes. */
@Lengthy
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final Map<String, String> ADMIN =
      Map.of("email", "boss@example.com", "password", "the boss's password");

  private static Path folder;
  private static Redis redis;
  private static Sieve sieve;
  private static Cluster cluster;

  @BeforeAll
  static void start(@TempDir Path directory) throws IOException, SQLException {
    folder = directory;
    redis = new Redis(folder);
    redis.start();
    sieve = new Sieve(redis.port());
    var settings = new HashMap<>(Postgres.shared().newDatabase());
    settings.put("PARLOR_ADMIN_EMAIL", ADMIN.get("email"));
    settings.put("PARLOR_ADMIN_PASSWORD", ADMIN.get("password"));
    settings.put("PARLOR_RATE_LIMITS", "on");
    settings.put("PARLOR_RATE_LIMIT_GENERAL", "1000000/1m");
    settings.put("PARLOR_RATE_LIMIT_SENDING", "1000000/1m");
    settings.put("PARLOR_RATE_LIMIT_RESET", CalmCluster.RESETS + "/24h");
    cluster = new Cluster(folder, settings);
    cluster.east.with("PARLOR_REDIS_URL", Redis.urlAt(sieve.port()));
    cluster.west.with("PARLOR_REDIS_URL", Redis.urlAt(redis.port()));
    cluster.startTogether();
    cluster.awaitRedis("up");
  }

  @AfterAll
  static void stop() throws IOException {
    try (var backplane = redis;
        var between = sieve;
        var nodes = cluster) {
      if (nodes == null) return;
      assertThat(nodes.nodes())
          .map(node -> node.out() + node.err())
          .allSatisfy(log -> assertThat(log).doesNotContain(Redis.PASSWORD, "chatter", "ERROR"));
    }
  }

  @Test
  void nodesThatStartTogetherOnAnEmptyDatabaseShareOneAdministratorAndOneSecret() {
    var grant = cluster.visitorAt(cluster.east).post("/auth/login", ADMIN).expect(200);

    var admin = cluster.visitorAt(cluster.west).withToken(grant.get("access_token").asText());

    assertThat(admin.get("/me").expect(200).get("role").asText()).isEqualTo("admin");
    assertThat(admin.get("/admin/users").expect(200).findValuesAsText("role"))
        .containsOnlyOnce("admin");
  }

  @Test
  void aNodeSaysThatItIsInAClusterAndWarnsOnlyOfItsLocalFiles() {
    assertThat(cluster.west.out()).contains("Cluster: Redis at 127.0.0.1:" + redis.port());
    for (var node : cluster.nodes()) {
      assertThat(node.err().lines()).singleElement().asString().contains("must share");
    }
  }

  @Nested
  @Order(1)
  class WithNoFault extends CalmCluster {
    WithNoFault() {
      super(cluster, sieve);
    }
  }

  @Nested
  @Order(2)
  class WithFaults extends TroubledCluster {
    WithFaults() {
      super(cluster, redis, sieve);
    }
  }

  @Nested
  @Order(3)
  class WithNoRedis extends PollingCluster {
    @Override
    Cluster newCluster() throws SQLException {
      return new Cluster(folder, Postgres.shared().newDatabase());
    }
  }
}
