package chat.parlor.application.internal.cluster;

import chat.parlor.application.internal.Recent;
import chat.parlor.application.internal.notice.Notice;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Notices as bytes. A packet starts with a fingerprint of the notices' shape, so a node of another
 * release drops what it would misread, and polling takes over.
 */
final class Packets {
  private static final System.Logger LOG = System.getLogger(Packets.class.getName());

  private final Shape shape = Shapes.listOf(Shapes.of(Notice.class));
  private final UUID fingerprint =
      UUID.nameUUIDFromBytes(shape.description().getBytes(StandardCharsets.UTF_8));
  private final UUID node;
  private final AtomicLong packed = new AtomicLong();

  /** A packet to several channels arrives once for each. Receiver only. */
  private final Recent<Stamp, Boolean> unpacked = new Recent<>(4_096);

  private boolean warned;

  private record Stamp(UUID node, long number) {}

  Packets(UUID node) {
    this.node = node;
  }

  byte[] pack(List<Notice> notices) {
    var bytes = new ByteArrayOutputStream(512);
    try (var out = new DataOutputStream(bytes)) {
      Shapes.writeUuid(out, fingerprint);
      Shapes.writeUuid(out, node);
      out.writeLong(packed.incrementAndGet());
      shape.writer().write(out, notices);
    } catch (IOException | ReflectiveOperationException impossible) {
      throw new IllegalStateException(impossible);
    }
    return bytes.toByteArray();
  }

  /** Nothing for this node's own packets, for repeats, and for what cannot be read. */
  List<Notice> unpack(byte[] packet) {
    try {
      var in = ByteBuffer.wrap(packet);
      if (!Shapes.readUuid(in).equals(fingerprint)) return unreadable();
      var stamp = new Stamp(Shapes.readUuid(in), in.getLong());
      if (stamp.node().equals(node) || unpacked.put(stamp, true) != null) return List.of();
      return ((List<?>) Objects.requireNonNull(shape.reader().read(in)))
          .stream().map(Notice.class::cast).toList();
    } catch (ReflectiveOperationException | RuntimeException damaged) {
      return unreadable();
    }
  }

  private List<Notice> unreadable() {
    if (!warned) {
      LOG.log(
          Level.WARNING,
          "The backplane carries packets that this node cannot read, as from another release. It polls for their changes instead.");
    }
    warned = true;
    return List.of();
  }
}
