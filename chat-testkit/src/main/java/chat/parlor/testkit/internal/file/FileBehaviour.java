package chat.parlor.testkit.internal.file;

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
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.standin.Cellar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** What the tests of files share. */
public abstract class FileBehaviour extends Behaviour {
  protected final byte[] picture = SampleFiles.png(10_000);

  @AfterEach
  final void resetCellar() {
    cellar().reset();
  }

  final Cellar cellar() {
    return site.cellar();
  }

  protected final UploadTicket begin(Actor uploader) {
    return uploader.uploads().begin(NewUpload.of("cat.png", "image/png", picture.length));
  }

  protected final UploadTicket upload(Actor uploader) {
    var ticket = begin(uploader);
    uploader.uploads().write(ticket.id(), stream(picture));
    return ticket;
  }

  /** A new message with nothing but the picture. */
  protected final Message share(Actor sender, ConversationId conversation) {
    return send(sender, conversation, upload(sender).id());
  }

  protected final void awaitErased(UploadId upload) {
    Waits.eventually(() -> assertThat(cellar().copies(upload)).isZero());
  }

  /** Returns once a sweep that began after this call has erased something. */
  protected final void awaitSweep() {
    var decoy = share(cy, cy.rooms().create("decoy").id());
    cy.messages().delete(decoy.id());
    awaitErased(fileOf(decoy).uploadId());
  }

  /** A small picture, uploaded and not yet sent. */
  public static UploadId newUpload(Actor uploader) {
    byte[] small = SampleFiles.png(100);
    var file = NewUpload.of("cat.png", "image/png", small.length);
    return uploader.uploads().upload(file, stream(small)).id();
  }

  public static Message send(Actor sender, ConversationId conversation, UploadId... uploads) {
    return sender.messages().send(with(conversation, uploads)).message();
  }

  static Draft with(ConversationId conversation, UploadId... uploads) {
    return draft(conversation, "").withAttachments(List.of(uploads));
  }

  public static Attachment fileOf(Message message) {
    assertThat(message.attachments()).hasSize(1);
    return message.attachments().get(0);
  }

  protected static byte[] read(Actor reader, Message message) {
    return read(reader.attachments().content(fileOf(message).id()));
  }

  protected static byte[] read(FileContent content) {
    try (var bytes = content.open()) {
      return bytes.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected static String token(URI link) {
    return link.getQuery().substring("token=".length());
  }

  protected static InputStream stream(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }
}
