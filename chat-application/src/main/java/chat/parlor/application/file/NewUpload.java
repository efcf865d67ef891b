package chat.parlor.application.file;

import java.util.List;
import java.util.Objects;

/** A file to upload, without its bytes. Immutable. */
public final class NewUpload {
  private final String fileName;
  private final String contentType;
  private final long size;
  private final List<Integer> waveform;

  private NewUpload(String fileName, String contentType, long size, List<Integer> waveform) {
    this.fileName = Objects.requireNonNull(fileName, "fileName");
    this.contentType = Objects.requireNonNull(contentType, "contentType");
    this.size = size;
    this.waveform = List.copyOf(waveform);
  }

  /** A file of exactly {@code size} bytes. Parameters of the content type are dropped. */
  public static NewUpload of(String fileName, String contentType, long size) {
    return new NewUpload(fileName, contentType, size, List.of());
  }

  /** Gives a recording up to 512 points from 0 to 65,535, for clients to draw. */
  public NewUpload withWaveform(List<Integer> points) {
    return new NewUpload(fileName, contentType, size, points);
  }

  /**
   * The name as it was given. An upload keeps only the last part of a path, of up to 255
   * characters.
   */
  public String fileName() {
    return fileName;
  }

  /** The media type that is claimed. The bytes are checked against it. */
  public String contentType() {
    return contentType;
  }

  /** The length in bytes that the file must have, exactly. */
  public long size() {
    return size;
  }

  /** The points for clients to draw a recording from. Empty unless some were set. */
  public List<Integer> waveform() {
    return waveform;
  }
}
