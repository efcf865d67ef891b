package chat.parlor.redis;

import static chat.parlor.redis.Links.newUsers;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Passwords, databases and TLS. */
class AccessTest {
  private static final String STORE_PASSWORD = "of-the-store";

  @TempDir private Path folder;

  @Test
  void aPasswordOrAUserWithNoMoreThanParlorsKeysSignsInAndDatabasesShareNothing() {
    String[] options =
        "--requirepass hunter2 --user chat on >p@ss ~parlor:* resetchannels &parlor:* +@all -@dangerous"
            .split(" ");
    try (var redis = new TestRedis(folder, options).start();
        var links = new Links()) {
      var ada = newUsers(1);
      var first = links.open("redis://:hunter2@127.0.0.1:" + redis.port + "/1").awaitUp();
      var second = links.open("redis://chat:p%40ss@localhost:" + redis.port + "/1").awaitUp();
      var apart = links.open("redis://:hunter2@127.0.0.1:" + redis.port).awaitUp();
      second.listen("news");

      apart.publish("news", "of another database");
      apart.link().presence().mark(newUsers(1), Set.of());
      first.link().presence().mark(ada, Set.of());
      first.publish("news", "of this one");

      second.awaitPacket("of this one");
      assertThat(second.heard()).hasSize(1);
      assertThat(second.link().presence().allElsewhere()).isEqualTo(ada);
    }
  }

  @Test
  void aWrongPasswordIsLoggedOnceAndNotQuoted() throws IOException {
    try (var redis = new TestRedis(folder, "--requirepass", "right").start();
        var cable = new Cable(redis.port);
        var links = new Links()) {
      var node = links.open(cable.url().replace("//", "//:hunter2@"));

      Waits.until(() -> cable.connectionsMade() > 3);

      assertThat(node.link().isUp()).isFalse();
      assertThat(links.log)
          .singleElement()
          .asString()
          .contains("WRONGPASS")
          .doesNotContain("hunter2");
    }
  }

  @Test
  void aServerThatQuotesWhatItDoesNotKnowGetsNoPasswordIntoTheLog() {
    try (var redis = new TestRedis(folder, "--rename-command", "HELLO", "").start();
        var links = new Links()) {
      links.open("redis://:hunter2@127.0.0.1:" + redis.port);

      Waits.until(() -> !links.log.isEmpty());

      assertThat(links.log).singleElement().asString().contains("HELLO").doesNotContain("hunter2");
    }
  }

  @Test
  void tlsNeedsACertificateThatIsTrustedAndNamesTheHost() throws Exception {
    var store = newCertificate();
    int port = TestRedis.freePort();
    String options =
        "--tls-port %d --tls-cert-file cert.pem --tls-key-file key.pem --tls-auth-clients no";
    try (var redis = new TestRedis(folder, options.formatted(port).split(" ")).start();
        var links = new Links()) {
      links.open("rediss://localhost:" + port);
      Waits.until(() -> links.log.size() == 1);
      assertThat(links.log).singleElement().asString().contains("certification path");

      System.setProperty("javax.net.ssl.trustStore", store.toString());
      System.setProperty("javax.net.ssl.trustStorePassword", STORE_PASSWORD);
      var node = links.open("rediss://localhost:" + port).awaitUp();
      var misnamed = links.open("rediss://127.0.0.1:" + port);
      node.listen("news");
      links.open(redis.url()).awaitUp().publish("news", "in private");

      node.awaitPacket("in private");
      Waits.until(() -> links.log.stream().anyMatch(line -> line.contains("alternative names")));
      assertThat(misnamed.link().isUp()).isFalse();
    } finally {
      System.clearProperty("javax.net.ssl.trustStore");
      System.clearProperty("javax.net.ssl.trustStorePassword");
    }
  }

  /** Gives a store with a certificate for localhost, and writes that and its key as PEM too. */
  private Path newCertificate() throws IOException, GeneralSecurityException {
    var file = folder.resolve("store.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    var command = new ArrayList<>(List.of(keytool, "-keystore", file.toString()));
    command.addAll(List.of("-genkeypair", "-alias", "redis", "-keyalg", "EC", "-storepass"));
    command.addAll(List.of(STORE_PASSWORD, "-dname", "CN=localhost", "-ext", "san=dns:localhost"));
    assertThat(new ProcessBuilder(command).start().onExit().join().exitValue()).isZero();
    var store = KeyStore.getInstance(file.toFile(), STORE_PASSWORD.toCharArray());
    writePem("cert.pem", "CERTIFICATE", store.getCertificate("redis").getEncoded());
    writePem(
        "key.pem", "PRIVATE KEY", store.getKey("redis", STORE_PASSWORD.toCharArray()).getEncoded());
    return file;
  }

  private void writePem(String name, String kind, byte[] bytes) throws IOException {
    String text = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes);
    Files.writeString(
        folder.resolve(name), "-----BEGIN %s-----\n%s\n-----END %1$s-----\n".formatted(kind, text));
  }
}
