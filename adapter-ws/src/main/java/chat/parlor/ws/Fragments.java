package chat.parlor.ws;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/** Joins the pieces in which a client's frame arrives. Between frames it holds no buffer. */
final class Fragments {
  private static final int MAX_BYTES = 128 << 10;

  private @Nullable ByteArrayOutputStream earlier;
  private boolean binary;

  /** Whether the frame is still within the limit with this piece. */
  boolean hasRoomFor(Frame piece) {
    return piece.getPayloadLength() <= MAX_BYTES - (earlier == null ? 0 : earlier.size());
  }

  /** The whole payload if this is its last piece. It may share the piece's own memory. */
  @Nullable ByteBuffer add(Frame piece) {
    if (piece.getOpCode() != OpCode.CONTINUATION) binary = piece.getOpCode() == OpCode.BINARY;
    ByteBuffer bytes = piece.hasPayload() ? piece.getPayload() : BufferUtil.EMPTY_BUFFER;
    if (earlier == null) {
      if (piece.isFin()) return bytes;
      earlier = new ByteArrayOutputStream();
    }
    earlier.writeBytes(BufferUtil.toArray(bytes));
    if (!piece.isFin()) return null;
    var whole = ByteBuffer.wrap(earlier.toByteArray());
    earlier = null;
    return whole;
  }

  /** Whether the latest frame is binary. */
  boolean isBinary() {
    return binary;
  }

  static String decode(ByteBuffer payload) throws CharacterCodingException {
    // Copied first, because the decoder is far quicker on an array than on Jetty's direct buffer.
    var bytes = ByteBuffer.wrap(BufferUtil.toArray(payload));
    return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
  }
}
