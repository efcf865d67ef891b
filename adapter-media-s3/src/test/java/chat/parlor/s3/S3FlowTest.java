package chat.parlor.s3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** A Parlor on S3, with a client that follows its URLs. */
@ExtendWith(TestS3.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class S3FlowTest {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final byte[] picture = SampleFiles.png(100_000);
  private final NewUpload declared = NewUpload.of("café \"1\".png", "image/png", picture.length);
  private final S3Media media;
  private final Parlor parlor;
  private final Actor ada;
  private final ConversationId room;

  S3FlowTest(TestS3 s3) {
    media = s3.media().build();
    parlor = Parlor.builder().storage(JdbiStorage.inMemory()).files(FileOptions.of(media)).build();
    ada = parlor.as(parlor.users().ensure("ada", "ada").id());
    room = ada.rooms().create("general").id();
  }

  @AfterAll
  void close() {
    parlor.close();
    media.close();
  }

  @Test
  void aClientPutsAndFetchesStraightAtTheStoreAndCannotReplaceTheBytes() throws IOException {
    var ticket = ada.uploads().begin(declared);
    assertThat(put(ticket, picture)).isEqualTo(200);
    var message = send(ticket);
    assertThat(media.list(ticket.id())).hasSize(1);
    assertThat(put(ticket, SampleFiles.png(picture.length))).isEqualTo(200);

    URI url = ada.attachments().get(message.attachments().get(0).id()).url();
    var whole = fetch(HttpRequest.newBuilder(url));

    assertThat(whole.body()).isEqualTo(picture);
    assertThat(whole.headers().allValues("Content-Type")).containsExactly("image/png");
    assertThat(whole.headers().allValues("Content-Disposition"))
        .containsExactly(
            "attachment; filename=\"caf_ _1_.png\"; filename*=UTF-8''caf%C3%A9%20%221%22.png");
    assertThat(ada.uploads().idAt(ticket.url().toString())).isEqualTo(ticket.id());

    ada.messages().delete(message.id());
    Waits.until(() -> media.list(ticket.id()).isEmpty());
    assertThat(fetch(HttpRequest.newBuilder(url)).statusCode()).isEqualTo(404);
  }

  @Test
  void theStoreRefusesAnotherSizeAndParlorAnotherType() {
    var ticket = ada.uploads().begin(declared);

    assertThat(put(ticket, SampleFiles.png(10))).isEqualTo(403);
    assertThatThrownBy(() -> send(ticket)).hasFieldOrPropertyWithValue("code", "upload_incomplete");
    assertThat(put(ticket, new byte[picture.length])).isEqualTo(200);
    assertThatThrownBy(() -> send(ticket)).hasFieldOrPropertyWithValue("code", "wrong_file_type");
  }

  @Test
  void anEmbedderStreamsBothWaysWithNoUrl() throws IOException {
    var ticket = ada.uploads().upload(declared, new ByteArrayInputStream(picture));

    try (var bytes = ada.attachments().content(send(ticket).attachments().get(0).id()).open()) {
      assertThat(bytes.readAllBytes()).isEqualTo(picture);
    }
  }

  private Message send(UploadTicket ticket) {
    var draft = Draft.of(Target.conversation(room), "").withAttachments(List.of(ticket.id()));
    return ada.messages().send(draft).message();
  }

  private int put(UploadTicket ticket, byte[] bytes) {
    var request = HttpRequest.newBuilder(ticket.url()).PUT(BodyPublishers.ofByteArray(bytes));
    ticket.requiredHeaders().forEach(request::header);
    return fetch(request).statusCode();
  }

  private HttpResponse<byte[]> fetch(HttpRequest.Builder request) {
    return http.sendAsync(
            request.timeout(Duration.ofSeconds(30)).build(), BodyHandlers.ofByteArray())
        .join();
  }
}
