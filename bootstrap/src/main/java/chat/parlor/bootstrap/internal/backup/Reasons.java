package chat.parlor.bootstrap.internal.backup;

import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts a failure in words. Some of the JDK's exceptions give only a path, or nothing. */
public final class Reasons {
  private Reasons() {}

  public static String of(Exception failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (failure instanceof AccessDeniedException) return message + ": permission denied.";
    if (failure instanceof NoSuchFileException) return message + ": no such file or directory.";
    if (failure instanceof FileAlreadyExistsException) return message + ": a file is in the way.";
    if (failure instanceof ClosedChannelException) return "The connection was closed.";
    return message.endsWith(".") ? message : message + ".";
  }
}
