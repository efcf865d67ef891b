package chat.parlor.dialects.messenger;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.dialects.fixture.Answer;
import chat.parlor.dialects.fixture.Person;
import chat.parlor.domain.file.AttachmentId;
import chat.parlor.domain.file.UploadId;
import chat.parlor.testkit.internal.SampleFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessengerMediaTest extends MessengerTest {
  private static final String BEGIN = "/api/v1/media/upload-url";
  private static final String ATTACH = "/api/v1/media/attachments";
  private static final int SIZE = 64;

  private final byte[] picture = SampleFiles.png(SIZE);

  @Test
  void anUploadIsAttachedAndItsLinkGivesItsBytes() throws IOException {
    long chat = group(bob);
    long message = id(ada.api().post(MESSAGES, "chat_id", chat, "type", "image"));
    Answer upload =
        upload(ada).has("/expires_in", 900).has("/required_headers/Content-Type", "image/png");
    assertThat(upload.text("/object_key")).matches("uploads/[0-9a-f-]{36}\\.png");

    Answer attached =
        ada.api()
            .post(
                ATTACH,
                "message_id",
                message,
                "file_url",
                upload.text("/file_url"),
                "file_type",
                "image/png",
                "file_size",
                SIZE,
                "waveform_points",
                List.of(4, 7));

    attached
        .is(200)
        .has("/message_id", message)
        .has("/file_size", SIZE)
        .has("/waveform_points/1", 7);
    bob.api().get(messages(chat)).has("/0/attachment_waveform/1", 7);
    Answer listed =
        bob.api()
            .get(listOf(chat))
            .has("/0/id", id(attached))
            .has("/0/sender_id", ada.number())
            .has("/0/message_type", "image");
    for (URI link :
        List.of(URI.create(attached.text("/file_url")), URI.create(listed.text("/0/file_url")))) {
      try (var bytes =
          server
              .parlor()
              .fileLinks()
              .attachment(new AttachmentId(idIn(link)), tokenIn(link))
              .open()) {
        assertThat(bytes).hasBinaryContent(picture);
      }
    }
  }

  @Test
  void aFileThatIsNoImageHasAUrlWithNoSecretInIt() {
    Answer upload =
        put(
            ada.api().post(BEGIN, "file_name", "notes", "file_type", "text/plain", "file_size", 2),
            new byte[] {'h', 'i'});

    assertThat(upload.text("/upload_url")).startsWith(upload.text("/file_url") + "?token=");
    ada.api()
        .post(
            ATTACH,
            "message_id",
            send(ada, group(), "notes"),
            "file_url",
            upload.text("/file_url"),
            "file_type",
            "text/plain; charset=utf-8",
            "file_size",
            2)
        .has("/file_type", "text/plain")
        .has("/waveform_points", null);
  }

  @Test
  void anImagesUrlServesAsAnAvatar() {
    String url = upload(ada).text("/file_url");

    bob.api().put(USERS + "profile", "avatar_url", url).is(422);
    ada.api().put(USERS + "profile", "avatar_url", url).has("/avatar_url", url);

    assertThat(server.parlor().fileLinks().avatar(url.substring(url.lastIndexOf('/') + 1)).size())
        .isEqualTo(SIZE);
  }

  @Test
  void onlyAllowedTypesAndSizesBegin() {
    assertInvalid(ada.api().call("POST", BEGIN, "{}"), "file_name", "file_type", "file_size");
    assertInvalid(
        ada.api().post(BEGIN, "file_name", "a.html", "file_type", "text/html", "file_size", 0),
        "file_type",
        "file_size");
    ada.api()
        .post(BEGIN, "file_name", "a.zip", "file_type", "application/zip", "file_size", 1L << 40)
        .is(422);
  }

  @Test
  void onlyTheSendersOwnFinishedUploadIsAttachedAndOnlyOnce() {
    long chat = group(bob);
    long message = send(ada, chat, "look");
    String own = upload(ada).text("/file_url");
    String bobs = upload(bob).text("/file_url");

    attach(ada, message, "https://bucket.example/uploads/a.png").is(422);
    attach(ada, message, bobs).is(422);
    attach(bob, message, bobs).is(403);
    attach(ada, message, begin(ada).text("/file_url")).is(409);
    assertInvalid(
        ada.api()
            .post(
                ATTACH,
                "message_id",
                message,
                "file_url",
                own,
                "file_type",
                "image/jpeg",
                "file_size",
                SIZE),
        "file_type");
    assertInvalid(
        ada.api()
            .post(
                ATTACH,
                "message_id",
                message,
                "file_url",
                own,
                "file_type",
                "image/png",
                "file_size",
                1),
        "file_size");
    assertInvalid(
        ada.api()
            .post(
                ATTACH,
                "message_id",
                message,
                "file_url",
                own,
                "file_type",
                "image/png",
                "file_size",
                SIZE,
                "waveform_points",
                List.of(-1)),
        "waveform_points");
    assertThat(ids(ada.api().get(listOf(chat)))).isEmpty();
    attach(ada, message, own).is(200);
    attach(ada, message, own).is(409);
  }

  @Test
  void attachmentsPageBackByTheirIds() {
    long chat = group();
    long message = send(ada, chat, "album");
    var all =
        Stream.generate(() -> id(attach(ada, message, upload(ada).text("/file_url"))))
            .limit(3)
            .toList();

    assertThat(ids(ada.api().get(listOf(chat) + "?limit=2")))
        .containsExactly(all.get(2), all.get(1));
    assertThat(ids(ada.api().get(listOf(chat) + "?before_id=" + all.get(1))))
        .containsExactly(all.get(0));
  }

  private static String listOf(long chat) {
    return "/api/v1/media/chats/" + chat + "/attachments";
  }

  private static Answer attach(Person sender, long message, String url) {
    return sender
        .api()
        .post(
            ATTACH,
            "message_id",
            message,
            "file_url",
            url,
            "file_type",
            "image/png",
            "file_size",
            SIZE);
  }

  private static Answer begin(Person uploader) {
    return uploader
        .api()
        .post(BEGIN, "file_name", "cat.png", "file_type", "image/png", "file_size", SIZE)
        .is(200);
  }

  private Answer upload(Person uploader) {
    return put(begin(uploader), picture);
  }

  /** Does what the native route behind the URL does. */
  private Answer put(Answer upload, byte[] bytes) {
    URI link = URI.create(upload.text("/upload_url"));
    server
        .parlor()
        .fileLinks()
        .receive(new UploadId(idIn(link)), tokenIn(link), new ByteArrayInputStream(bytes));
    return upload;
  }

  private static UUID idIn(URI link) {
    assertThat(link.getPath()).matches("/api/v1/(uploads|attachments)/[^/]+/content");
    return UUID.fromString(link.getPath().split("/", -1)[4]);
  }

  private static String tokenIn(URI link) {
    return link.getQuery().substring("token=".length());
  }
}
