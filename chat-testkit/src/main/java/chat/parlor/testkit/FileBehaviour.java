package chat.parlor.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.file.FileContent;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.message.Draft;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.message.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** What the tests of files share. */
abstract class FileBehaviour extends Behaviour {
  final byte[] picture = SampleFiles.png(10_000);

  @AfterEach
  final void resetCellar() {
    cellar().reset();
  }

  final Cellar cellar() {
    return site.cellar();
  }

  final UploadTicket begin(Actor uploader) {
    return uploader.uploads().begin(NewUpload.of("cat.png", "image/png", picture.length));
  }

  final UploadTicket upload(Actor uploader) {
    var ticket = begin(uploader);
    uploader.uploads().write(ticket.id(), stream(picture));
    return ticket;
  }

  /** A new message with nothing but the picture. */
  final Message share(Actor sender, ConversationId conversation) {
    return send(sender, conversation, upload(sender).id());
  }

  final void awaitErased(UploadId upload) {
    Waits.eventually(() -> assertThat(cellar().copies(upload)).isZero());
  }

  /** Returns once a sweep that began after this call has erased something. */
  final void awaitSweep() {
    var decoy = share(cy, cy.rooms().create("decoy").id());
    cy.messages().delete(decoy.id());
    awaitErased(fileOf(decoy).uploadId());
  }

  static Message send(Actor sender, ConversationId conversation, UploadId... uploads) {
    return sender.messages().send(with(conversation, uploads)).message();
  }

  static Draft with(ConversationId conversation, UploadId... uploads) {
    return draft(conversation, "").withAttachments(List.of(uploads));
  }

  static Attachment fileOf(Message message) {
    assertThat(message.attachments()).hasSize(1);
    return message.attachments().get(0);
  }

  static byte[] read(Actor reader, Message message) {
    return read(reader.attachments().content(fileOf(message).id()));
  }

  static byte[] read(FileContent content) {
    try (var bytes = content.open()) {
      return bytes.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String token(URI link) {
    return link.getQuery().substring("token=".length());
  }

  static InputStream stream(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }
}
