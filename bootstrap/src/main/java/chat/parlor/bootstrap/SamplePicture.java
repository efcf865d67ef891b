package chat.parlor.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** A sun over hills. The PNG is written here, as a slim Java runtime has no image library. */
final class SamplePicture {
  private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int WIDTH = 720;
  private static final int HEIGHT = 480;

  private SamplePicture() {}

  static byte[] png() {
    byte[] eightBitRgb = {8, 2, 0, 0, 0};
    var header = ByteBuffer.allocate(13).putInt(WIDTH).putInt(HEIGHT).put(eightBitRgb);
    var png = new ByteArrayOutputStream();
    png.writeBytes(ByteBuffer.allocate(8).putLong(PNG_SIGNATURE).array());
    png.writeBytes(chunk("IHDR", header.array()));
    png.writeBytes(chunk("IDAT", deflatedRows()));
    png.writeBytes(chunk("IEND", new byte[0]));
    return png.toByteArray();
  }

  private static int colour(int x, int y) {
    if (y > 385 + 30 * Math.sin(x / 110.0 + 2)) return 0x2b2d5c;
    if (y > 320 + 40 * Math.sin(x / 140.0)) return 0x54478c;
    if (Math.hypot(x - 500, y - 230) < 75) return 0xfff1c1;
    int red = 140 + 115 * y / HEIGHT;
    int green = 130 + 60 * y / HEIGHT;
    int blue = 230 - 110 * y / HEIGHT;
    return (red << 16) | (green << 8) | blue;
  }

  private static byte[] deflatedRows() {
    var rows = ByteBuffer.allocate(HEIGHT * (1 + 3 * WIDTH));
    for (int y = 0; y < HEIGHT; y++) {
      rows.put((byte) 0); // The row has no filter.
      for (int x = 0; x < WIDTH; x++) {
        int rgb = colour(x, y);
        rows.put((byte) (rgb >> 16)).putShort((short) rgb);
      }
    }
    var deflated = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(deflated)) {
      out.write(rows.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return deflated.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    var chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
    var crc = new CRC32();
    crc.update(chunk.array(), 4, 4 + data.length);
    return chunk.putInt((int) crc.getValue()).array();
  }
}
