package chat.parlor.application.file;

import chat.parlor.domain.file.Attachment;
import chat.parlor.domain.message.Message;
import java.net.URI;
import java.time.Duration;

/** An attachment, the message that it is on, and a way to fetch it. */
public interface SharedFile {
  /** The file's name, type and size, as its message lists it. */
  Attachment attachment();

  /** The message that it is on, as the acting user sees it. */
  Message message();

  /** Gives the bytes to whoever has it. If it is relative, it is {@link FileLinks}' own. */
  URI url();

  /** How long after it was made {@link #url()} works. */
  Duration expiresIn();
}
