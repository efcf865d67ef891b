package chat.parlor.domain.file.internal;

import chat.parlor.domain.Refusal;
import chat.parlor.domain.internal.Text;

/** What a file is called when it is saved. It never names a place on the server. */
public record FileName(String value) {
  private static final int LEFT_TO_RIGHT_OVERRIDE = 0x202D;
  private static final int RIGHT_TO_LEFT_OVERRIDE = 0x202E;

  /** Of a path, which some clients send, only the last part is kept. */
  public FileName {
    value = value.substring(Math.max(value.lastIndexOf('/'), value.lastIndexOf('\\')) + 1);
    value = Text.required("file_name", Text.trim(value), 255);
    if (value.equals(".") || value.equals("..")) {
      throw Refusal.invalid("file_name", "must name a file, not a directory");
    }
    if (value.chars().anyMatch(FileName::isControl)) {
      throw Refusal.invalid("file_name", "must not contain control characters");
    }
  }

  // An override can make a name seem to end in another extension than it does.
  private static boolean isControl(int letter) {
    return Character.isISOControl(letter)
        || letter == LEFT_TO_RIGHT_OVERRIDE
        || letter == RIGHT_TO_LEFT_OVERRIDE;
  }
}
