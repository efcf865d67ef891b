package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedServer.class)
class FileRoutesTest {
  private static final String PAGE = "<script>alert(1)</script>";
  private static final String PICTURE = "RIFF....WEBPVP8 ";

  private final TestServer server;
  private final Client ada;
  private final Client bob;
  private final String room;

  FileRoutesTest(TestServer server) {
    this.server = server;
    ada = server.newUser();
    bob = server.newUser();
    room = ada.newRoom(bob);
  }

  @Test
  void aFileIsUploadedSentAndFetchedButNeverAsAPage() {
    Answer upload = begin("page ü.html", "text/plain; charset=utf-8", PAGE);
    upload.has("/required_headers/Content-Type", "text/plain").has("/expires_in", 900);
    upload.has("/avatar_url", null);
    put(upload, PAGE).is(200);

    String id = upload.text("/id");
    Answer message = send(id).is(201).has("/content", "").has("/attachments/0/id", id);
    Answer link = bob.get("/attachments/" + id).is(200).has("/file_name", "page ü.html");
    link.has("/message_id", message.text("/id")).has("/size", 25).has("/waveform", null);
    Answer file = server.send(at(link.text("/url"))).is(200);

    assertThat(file.body()).isEqualTo(PAGE);
    assertThat(file.header("Content-Type")).isEqualTo("text/plain");
    assertThat(file.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(file.header("Content-Security-Policy")).startsWith("sandbox;");
    assertThat(file.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"page _.html\"; filename*=UTF-8''page%20%C3%BC.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bytes=2-4                      | 206 | bytes 2-4/10 | 234
          bytes=7-                       | 206 | bytes 7-9/10 | 789
          bytes=-2                       | 206 | bytes 8-9/10 | 89
          bytes=-99                      | 206 | bytes 0-9/10 | 0123456789
          bytes=9-99                     | 206 | bytes 9-9/10 | 9
          bytes=0-1,4-5                  | 200 |              | 0123456789
          bytes=4-2                      | 200 |              | 0123456789
          bytes=0-9999999999999999999999 | 200 |              | 0123456789
          bytes=10-                      | 416 | bytes */10   | invalid_range
          bytes=-0                       | 416 | bytes */10   | invalid_range
          """)
  void oneRangeIsServed(String range, int status, String contentRange, String body) {
    Answer part = server.send(at(linkTo("0123456789")).header("Range", range)).is(status);

    assertThat(part.header("Content-Range")).isEqualTo(contentRange);
    assertThat(status == 416 ? part.text("/code") : part.body()).isEqualTo(body);
  }

  @Test
  void aLargeFileArrivesWholeAndHeadGivesItsLength() {
    String text = IntStream.range(0, 700_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    String link = linkTo(text);

    assertThat(server.send(at(link)).is(200).body().equals(text)).isTrue();
    Answer head = server.send(at(link).method("HEAD", BodyPublishers.noBody())).is(200);
    assertThat(head.header("Content-Length")).isEqualTo(String.valueOf(text.length()));
    assertThat(head.header("Accept-Ranges")).isEqualTo("bytes");
  }

  @Test
  void whatIsDeclaredIsRefusedByField() {
    ada.post("/uploads", "file_name", "", "content_type", "text/html", "size", 0)
        .faults("file_name", "content_type", "size");
    ada.post("/uploads", "file_name", "a", "content_type", "text/plain", "size", 1L << 40)
        .isRefused(413, "file_too_large");
    for (Object waveform :
        List.of("1,2", List.of(1.5), List.of(1L << 40), Arrays.asList(1, null))) {
      ada.post(
              "/uploads",
              "file_name",
              "a",
              "content_type",
              "audio/ogg",
              "size",
              9,
              "waveform",
              waveform)
          .faults("waveform");
    }
    ada.post("/rooms/" + room + "/messages", "attachment_ids", List.of("x"))
        .faults("attachment_ids");
    ada.post("/rooms/" + room + "/messages", "attachment_ids", List.of()).faults("content");
  }

  @Test
  void whatIsPutIsRefusedWithItsCause() {
    Answer upload = begin("a.webp", "image/webp", PICTURE);
    String id = upload.text("/id");

    put(upload, "<html>".repeat(1_000_000)).isRefused(413, "file_too_large");
    put(upload, PICTURE.substring(1)).isRefused(400, "file_too_short");
    put(upload, PICTURE.replace("WEBP", "HTML")).isRefused(400, "wrong_file_type");
    send(id).isRefused(409, "upload_incomplete");
    ada.call("PUT", "/uploads/" + id + "/content", BodyPublishers.ofString(PICTURE))
        .isRefused(403, "invalid_file_link");
    put(upload, PICTURE).is(200);
    put(upload, PICTURE.replace('.', '-')).isRefused(409, "upload_sealed");
    send(id).is(201);
    send(id).isRefused(409, "upload_used");
    ada.get("/attachments/" + id + "/content").isRefused(403, "invalid_file_link");
  }

  @Test
  void filesAreAddedToAMessageAndListedPageByPage() {
    String path = "/messages/" + ada.say(room, "see") + "/attachments";
    Answer voice =
        ada.post(
            "/uploads",
            "file_name",
            "a.ogg",
            "content_type",
            "audio/ogg",
            "size",
            5,
            "waveform",
            List.of(4, 7));
    put(voice, "OggS\0").is(200);
    var ids = List.of(voice.text("/id"), uploaded("two"), uploaded("three"));

    bob.post(path, "attachment_ids", ids).isRefused(403, "not_allowed");
    ada.post(path, "attachment_ids", ids).is(200).has("/attachments/0/waveform/1", 7);

    assertThat(bob.pages("/conversations/" + room + "/attachments?limit=2", "/id"))
        .containsExactly(List.of(ids.get(2), ids.get(1)), List.of(ids.get(0)));
    server.newUser().get("/attachments/" + ids.get(0)).isRefused(403, "not_member");
  }

  @Test
  void anAvatarIsServedToAnyoneWhileItIsInUse() {
    Answer upload = begin("me.webp", "image/webp", PICTURE);
    put(upload, PICTURE).is(200);
    String url = upload.text("/avatar_url");
    server.send(at(url)).isRefused(404, "avatar_not_found");

    ada.patch("/rooms/" + room, "avatar_url", url).is(200).has("/avatar_url", url);
    Answer avatar = server.send(at(url)).is(200);
    assertThat(avatar.body()).isEqualTo(PICTURE);
    assertThat(avatar.header("Content-Type")).isEqualTo("image/webp");

    ada.delete("/rooms/" + room).is(204);
    server.send(at(url)).isRefused(404, "avatar_not_found");
  }

  private Answer begin(String name, String type, String content) {
    int size = content.getBytes(UTF_8).length;
    return ada.post("/uploads", "file_name", name, "content_type", type, "size", size).is(201);
  }

  private Answer put(Answer upload, String content) {
    String path = upload.text("/upload_url").split("/api/v1", 2)[1];
    String type = upload.text("/required_headers/Content-Type");
    return server.anonymous().call("PUT", path, BodyPublishers.ofString(content), type);
  }

  private Answer send(String upload) {
    return ada.post("/rooms/" + room + "/messages", "attachment_ids", List.of(upload));
  }

  private String uploaded(String text) {
    Answer upload = begin("a.txt", "text/plain", text);
    put(upload, text).is(200);
    return upload.text("/id");
  }

  private String linkTo(String text) {
    String id = send(uploaded(text)).is(201).text("/attachments/0/id");
    return bob.get("/attachments/" + id).is(200).text("/url");
  }

  private static HttpRequest.Builder at(String url) {
    return HttpRequest.newBuilder(URI.create(url)).timeout(Duration.ofSeconds(30));
  }
}
