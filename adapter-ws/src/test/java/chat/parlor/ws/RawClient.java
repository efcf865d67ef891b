package chat.parlor.ws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;

/** A WebSocket client that does nothing unless told: it neither reads nor answers pings. */
final class RawClient implements AutoCloseable {
  static final int CONTINUATION = 0;
  static final int TEXT = 1;
  static final int BINARY = 2;
  static final int CLOSE = 8;
  static final int PING = 9;
  static final int PONG = 10;
  static final int END_OF_STREAM = -1;

  final int status;
  final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Socket socket = new Socket();
  private final DataInputStream in;

  /** Each of {@code overrides} is a whole header line. One with no value is left out. */
  RawClient(int port, String target, String... overrides) {
    in =
        io(
            () -> {
              socket.setReceiveBufferSize(64 << 10);
              socket.setSoTimeout(20_000);
              socket.setTcpNoDelay(true);
              socket.connect(new InetSocketAddress("127.0.0.1", port));
              return new DataInputStream(socket.getInputStream());
            });
    write(request(target, overrides).getBytes(UTF_8));
    status = Integer.parseInt(line().split(" ")[1]);
    for (String line = line(); !line.isEmpty(); line = line()) put(headers, line);
  }

  SocketAddress address() {
    return socket.getLocalSocketAddress();
  }

  JsonNode body() {
    int length = Integer.parseInt(headers.get("Content-Length"));
    return Client.parse(new String(io(() -> in.readNBytes(length)), UTF_8));
  }

  void expectReady() {
    assertThat(status).isEqualTo(101);
    assertThat(read().json().get("type").asText()).isEqualTo("ready");
  }

  void send(String template, Object... values) {
    send(TEXT, true, Client.text(template, values).getBytes(UTF_8));
  }

  void send(int opCode, boolean last, byte[] payload) {
    var frame = ByteBuffer.allocate(payload.length + 14).put((byte) (opCode | (last ? 0x80 : 0)));
    if (payload.length < 126) {
      frame.put((byte) (0x80 | payload.length));
    } else if (payload.length <= 0xFFFF) {
      frame.put((byte) (0x80 | 126)).putShort((short) payload.length);
    } else {
      frame.put((byte) (0x80 | 127)).putLong(payload.length);
    }
    // A mask of zeros leaves the payload as it is.
    frame.putInt(0).put(payload);
    write(Arrays.copyOf(frame.array(), frame.position()));
  }

  Received read() {
    return io(
        () -> {
          int first = in.read();
          if (first < 0) return new Received(END_OF_STREAM, new byte[0]);
          int length = in.readUnsignedByte();
          if (length == 126) {
            length = in.readUnsignedShort();
          } else if (length == 127) {
            length = (int) in.readLong();
          }
          return new Received(first & 0x0F, in.readNBytes(length));
        });
  }

  /** Reads on to the first frame with this op code, which is the last of those returned. */
  List<Received> readThrough(int opCode) {
    var frames = new ArrayList<Received>();
    while (true) {
      var frame = read();
      frames.add(frame);
      if (frame.opCode() == opCode) return frames;
      assertThat(frame.opCode()).as("the connection is open").isNotEqualTo(END_OF_STREAM);
    }
  }

  Received next(int opCode) {
    var frames = readThrough(opCode);
    return frames.get(frames.size() - 1);
  }

  /** The next text frame of this type. Others before it are dropped. */
  Received next(String type) {
    while (true) {
      var frame = next(TEXT);
      if (frame.is(type)) return frame;
    }
  }

  @Override
  public void close() {
    io(
        () -> {
          socket.close();
          return null;
        });
  }

  private static String request(String target, String... overrides) {
    var fields = new TreeMap<String, String>();
    fields.put("Host", "127.0.0.1");
    fields.put("Connection", "Upgrade");
    fields.put("Upgrade", "websocket");
    fields.put("Sec-WebSocket-Version", "13");
    fields.put("Sec-WebSocket-Key", "AAAAAAAAAAAAAAAAAAAAAA==");
    for (String line : overrides) put(fields, line);
    fields.values().removeIf(String::isEmpty);
    var text = new StringBuilder("GET " + target + " HTTP/1.1\r\n");
    fields.forEach((name, value) -> text.append(name + ": " + value + "\r\n"));
    return text + "\r\n";
  }

  private static void put(Map<String, String> fields, String line) {
    String[] parts = line.split(":", 2);
    fields.put(parts[0], parts[1].strip());
  }

  private String line() {
    var line = new StringBuilder();
    for (int next = io(in::readByte); next != '\n'; next = io(in::readByte)) {
      line.append((char) next);
    }
    return line.toString().strip();
  }

  private void write(byte[] bytes) {
    io(
        () -> {
          socket.getOutputStream().write(bytes);
          return null;
        });
  }

  private static <T> T io(Callable<T> step) {
    try {
      return step.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  record Received(int opCode, byte[] payload) {
    String text() {
      return new String(payload, UTF_8);
    }

    JsonNode json() {
      return Client.parse(text());
    }

    boolean is(String type) {
      return opCode == TEXT && json().get("type").asText().equals(type);
    }

    int closeCode() {
      return ByteBuffer.wrap(payload).getShort();
    }
  }
}
