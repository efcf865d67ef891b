package chat.parlor.application.internal.cluster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How the values of one type are written and read. Its description changes whenever that does. */
record Shape(String description, Writer writer, Reader reader) {
  /** Writes a value. */
  @FunctionalInterface
  interface Writer {
    void write(DataOutputStream out, Object value) throws IOException, ReflectiveOperationException;
  }

  /** Reads a value. */
  @FunctionalInterface
  interface Reader {
    Object read(ByteBuffer in) throws ReflectiveOperationException;
  }

  /** Takes null, or an {@code Optional} in place of the value. */
  void writeAny(DataOutputStream out, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    Object plain = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (plain instanceof OptionalInt number) plain = number.isPresent() ? number.getAsInt() : null;
    if (plain instanceof OptionalLong number) {
      plain = number.isPresent() ? number.getAsLong() : null;
    }
    out.writeBoolean(plain != null);
    if (plain != null) writer.write(out, plain);
  }

  @Nullable Object readAny(ByteBuffer in) throws ReflectiveOperationException {
    return in.get() == 0 ? null : reader.read(in);
  }
}
