package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Reply;
import chat.parlor.bootstrap.fixture.ServerProcess;
import chat.parlor.security.TotpCodes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Accounts on the real jar. */
class AccountsIT {
  private static final String EMAIL = "ada@example.com";
  private static final String PASSWORD = "correct horse";
  private static final String NEW_PASSWORD = "battery staple";

  @TempDir Path folder;

  @Test
  void anAccountIsVerifiedProtectedAndRecoveredThroughTheOutboxAndNoSecretIsPrinted() {
    try (var server = new ServerProcess(folder).start()) {
      var anyone = new Api(server);
      var ada = anyone.signUp("ada");
      String verify = mailedToken(server.url() + "/#/verify-email?token=");
      anyone.post("/auth/verify-email", Map.of("token", verify)).expect(204);
      assertThat(ada.fetch("/me").get("email_verified").asBoolean()).isTrue();
      String secret = ada.api().post("/me/2fa/setup", Map.of()).expect(200).get("secret").asText();
      String code = new TotpCodes("").code(secret, Instant.now().getEpochSecond() / 30);
      String recovery =
          ada.api()
              .post("/me/2fa/enable", Map.of("code", code))
              .expect(200)
              .at("/codes/0")
              .asText();

      anyone.post("/auth/forgot-password", Map.of("email", EMAIL)).expect(204);
      String reset = mailedToken(server.url() + "/#/reset-password?token=");
      try (var socket = ada.api().connect()) {
        anyone
            .post("/auth/reset-password", Map.of("token", reset, "new_password", NEW_PASSWORD))
            .expect(204);
        assertThat(socket.awaitClose()).isEqualTo(4401);
      }

      ada.api().get("/me").expect(401);
      assertThat(login(anyone, NEW_PASSWORD, "").expect(401).get("code").asText())
          .isEqualTo("otp_required");
      login(anyone, NEW_PASSWORD, recovery).expect(200);
      var exit = server.stop();
      assertThat(outbox()).contains("To: " + EMAIL, "Subject: Your password was changed");
      assertThat(exit.err()).isEmpty();
      assertThat(exit.out())
          .doesNotContain(
              PASSWORD, NEW_PASSWORD, verify, reset, secret, recovery, ada.refreshToken());
    }
  }

  @Test
  void theFirstAdministratorComesFromTheSettingsAndIsMadeOnce() {
    try (var server = new ServerProcess(folder).start()) {
      new Api(server).signUp("admin").api().get("/admin/stats").expect(403);
    }
    for (String password : List.of(PASSWORD, NEW_PASSWORD)) {
      try (var server =
          new ServerProcess(folder).start("--admin-email", EMAIL, "--admin-password", password)) {
        var user = login(new Api(server), PASSWORD, "").expect(200).get("user");
        assertThat(user.get("role").asText()).isEqualTo("admin");
        assertThat(user.get("username").asText()).isEqualTo("admin-2");
      }
    }
  }

  @Test
  void messagesAreDeliveredWhileABurstOfLoginsWaits() {
    int burst = 160; // More than the server handles at once.
    var callers = Executors.newFixedThreadPool(burst);
    try (var server =
        new ServerProcess(folder)
            .with("PARLOR_BCRYPT_COST", "12")
            .withJvmFlags("-XX:ActiveProcessorCount=2")
            .start()) {
      var anyone = new Api(server);
      var ada = anyone.signUp("ada");
      String room = ada.createRoom("general");
      try (var socket = ada.api().connect()) {
        var logins =
            Stream.generate(
                    () ->
                        CompletableFuture.supplyAsync(
                            () -> login(anyone, PASSWORD, "").status(), callers))
                .limit(burst)
                .toList();
        await()
            .atMost(PATIENCE)
            .until(() -> logins.stream().anyMatch(login -> login.getNow(0) == 503));

        ada.api().post("/rooms/" + room + "/messages", Map.of("content", "by HTTP")).expect(201);
        socket.call(Map.of("type", "send", "conversation_id", room, "content", "by socket"));

        for (String content : List.of("by HTTP", "by socket")) {
          socket.await(
              "message.created", frame -> frame.findValuesAsText("content").contains(content));
        }
        assertThat(ada.history(room)).hasSize(2);
        await()
            .atMost(PATIENCE)
            .until(() -> logins.stream().anyMatch(login -> login.getNow(0) == 200));
        assertThat(logins)
            .extracting(login -> login.getNow(0))
            .as("0 is still waiting")
            .containsOnly(0, 200, 503);
      }
    } finally {
      callers.shutdownNow();
    }
  }

  private static Reply login(Api anyone, String password, String recoveryCode) {
    return anyone.post(
        "/auth/login", Map.of("email", EMAIL, "password", password, "recovery_code", recoveryCode));
  }

  private String mailedToken(String linkStart) {
    return await()
        .atMost(PATIENCE)
        .until(
            () -> outbox().stream().filter(line -> line.startsWith(linkStart)).findAny(),
            Optional::isPresent)
        .orElseThrow()
        .substring(linkStart.length());
  }

  /** The lines of all mail, raw. */
  private List<String> outbox() {
    Path outbox = folder.resolve("data/outbox");
    if (!Files.exists(outbox)) return List.of();
    var lines = new ArrayList<String>();
    try (var files = Files.newDirectoryStream(outbox, "*.eml")) {
      for (Path file : files) lines.addAll(Files.readAllLines(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }
}
