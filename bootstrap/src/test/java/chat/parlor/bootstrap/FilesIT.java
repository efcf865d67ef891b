package chat.parlor.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import chat.parlor.bootstrap.fixture.Api;
import chat.parlor.bootstrap.fixture.Person;
import chat.parlor.bootstrap.fixture.ServerProcess;
import chat.parlor.testkit.internal.SampleFiles;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Files on the real jar, in its data directory, with a heap smaller than the largest of them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FilesIT {
  private static final int MAX_SIZE = 100 << 20;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<Socket> stalled = new ArrayList<>();
  private Path folder;
  private ServerProcess server;
  private Person ada;
  private String room;

  @BeforeAll
  void start(@TempDir Path temporary) {
    folder = temporary;
    server =
        new ServerProcess(folder)
            .with("PARLOR_UPLOAD_MAX_BYTES", String.valueOf(MAX_SIZE))
            .withJvmFlags("-Xmx96m")
            .start();
    ada = new Api(server).signUp("ada");
    room = ada.createRoom("general");
  }

  @AfterEach
  void hangUp() throws IOException {
    for (var socket : stalled) socket.close();
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void anAcknowledgedUploadOutlastsAKillAndGoesWithItsMessage() throws IOException {
    byte[] picture = SampleFiles.png(MAX_SIZE);
    ada.api().post("/uploads", declared(MAX_SIZE + 1)).expect(413);
    String id = upload(picture);
    server.kill();
    server.start();

    try (var socket = ada.api().connect()) {
      socket.send(Map.of("type", "send", "conversation_id", room, "attachment_ids", List.of(id)));
      var message = socket.await("message.created");
      assertThat(message.at("/attachments/0/size").asInt()).isEqualTo(MAX_SIZE);
      assertThat(Arrays.equals(fetch(link(id)).body(), picture)).isTrue();
      assertThat(copies(id)).isOne();

      socket.call(Map.of("type", "delete", "message_id", message.get("id").asText()));
    }

    await().atMost(ServerProcess.PATIENCE).until(() -> copies(id) == 0);
  }

  @Test
  void moreStalledTransfersThanTheApiHasPlacesHoldUpNeitherItNorOtherDownloads()
      throws IOException {
    byte[] picture = SampleFiles.png(8 << 20);
    String id = upload(picture);
    ada.api()
        .post("/rooms/" + room + "/messages", Map.of("attachment_ids", List.of(id)))
        .expect(201);
    URI link = link(id);

    for (int i = 0; i < 130; i++) {
      assertThat(open("GET", link, "").readNBytes(12)).asString(US_ASCII).endsWith(" 200");
    }
    // Nine users, each within their own limit. Those past the door's 64 wait, and are refused.
    InputStream last = null;
    for (int user = 0; user < 9; user++) {
      var upload = new Api(server).signUp("slow" + user).api().post("/uploads", declared(100));
      URI target = URI.create(upload.expect(201).get("upload_url").asText());
      for (int i = 0; i < 15; i++) last = open("PUT", target, "Content-Length: 100\r\n");
    }
    assertThat(last.readNBytes(12)).asString(US_ASCII).endsWith(" 503");

    ada.api().post("/rooms/" + room + "/messages", Map.of("content", "still here")).expect(201);
    assertThat(Arrays.equals(fetch(link).body(), picture)).isTrue();
    assertThat(server.err()).isEmpty();
  }

  private JsonNode begin(int size) {
    return ada.api().post("/uploads", declared(size)).expect(201);
  }

  private String upload(byte[] bytes) {
    var upload = begin(bytes.length);
    var put = HttpRequest.newBuilder(URI.create(upload.get("upload_url").asText()));
    assertThat(send(put.PUT(BodyPublishers.ofByteArray(bytes))).statusCode()).isEqualTo(200);
    return upload.get("id").asText();
  }

  private URI link(String attachment) {
    return URI.create(ada.fetch("/attachments/" + attachment).get("url").asText());
  }

  private HttpResponse<byte[]> fetch(URI link) {
    return send(HttpRequest.newBuilder(link));
  }

  private HttpResponse<byte[]> send(HttpRequest.Builder request) {
    return http.sendAsync(
            request.timeout(ServerProcess.PATIENCE).build(), BodyHandlers.ofByteArray())
        .join();
  }

  /** Sends the head of a request, and no more. */
  private InputStream open(String method, URI url, String headers) throws IOException {
    var socket = new Socket();
    stalled.add(socket);
    socket.setReceiveBufferSize(4_096);
    socket.setSoTimeout((int) ServerProcess.PATIENCE.toMillis());
    socket.connect(new InetSocketAddress(url.getHost(), url.getPort()));
    String line = method + " " + url.getRawPath() + "?" + url.getRawQuery() + " HTTP/1.1\r\n";
    socket.getOutputStream().write((line + "Host: x\r\n" + headers + "\r\n").getBytes(US_ASCII));
    return socket.getInputStream();
  }

  private long copies(String upload) throws IOException {
    try (var files = Files.list(folder.resolve("data/files/" + upload.substring(33)))) {
      return files.filter(file -> file.toString().contains(upload)).count();
    }
  }

  private static Map<String, ?> declared(int size) {
    return Map.of("file_name", "cat.png", "content_type", "image/png", "size", size);
  }
}
