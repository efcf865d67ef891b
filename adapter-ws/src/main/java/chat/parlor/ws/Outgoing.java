package chat.parlor.ws;

import chat.parlor.domain.message.Message;
import chat.parlor.wire.internal.ErrorJson;
import chat.parlor.wire.internal.Json;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.ByteBuffer;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.websocket.core.Frame;
import org.eclipse.jetty.websocket.core.OpCode;
import org.jspecify.annotations.Nullable;

/** An encoded frame. Immutable, so any number of sockets can share one. */
final class Outgoing {
  // About what a queued frame costs beside its payload, so that empty ones are bounded too.
  private static final int OVERHEAD = 64;

  private final byte opCode;
  private final byte[] payload;
  private final @Nullable Message announced;

  private Outgoing(byte opCode, byte[] payload, @Nullable Message announced) {
    this.opCode = opCode;
    this.payload = payload;
    this.announced = announced;
  }

  static Outgoing event(String type, Object payload) {
    return text(new Envelope(type, null, payload));
  }

  static Outgoing ack(Object ref, Object payload) {
    return text(new Envelope("ack", ref, payload));
  }

  static Outgoing error(@Nullable Object ref, ErrorJson error) {
    return text(new Envelope("error", ref, error));
  }

  static Outgoing ping() {
    return new Outgoing(OpCode.PING, new byte[0], null);
  }

  static Outgoing pong(Frame ping) {
    byte[] echo = ping.hasPayload() ? BufferUtil.toArray(ping.getPayload()) : new byte[0];
    return new Outgoing(OpCode.PONG, echo, null);
  }

  private static Outgoing text(Envelope envelope) {
    return new Outgoing(OpCode.TEXT, Json.write(envelope), null);
  }

  /** This frame, known to be the first news of a message. */
  Outgoing announcing(Message message) {
    return new Outgoing(opCode, payload, message);
  }

  @Nullable Message announced() {
    return announced;
  }

  int size() {
    return payload.length + OVERHEAD;
  }

  Frame toFrame() {
    return new Frame(opCode, ByteBuffer.wrap(payload));
  }

  record Envelope(
      String type,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Object ref,
      Object payload) {}
}
