package chat.parlor.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.Base64;
import java.util.regex.Pattern;

/** Reads the text back out of a QR code's SVG image. */
final class QrScanner {
  private static final Pattern DARK_MODULE = Pattern.compile("M(\\d+) (\\d+)h1v1");
  private static final int MARGIN = 4;

  private QrScanner() {}

  static String read(String dataUrl) {
    byte[] svg = Base64.getDecoder().decode(dataUrl.replace("data:image/svg+xml;base64,", ""));
    var dark = DARK_MODULE.matcher(new String(svg, UTF_8)).results().toList();
    int last = dark.stream().mapToInt(at -> Integer.parseInt(at.group(1))).max().orElseThrow();
    var modules = new BitMatrix(last + 1 - MARGIN);
    for (var at : dark) {
      modules.set(Integer.parseInt(at.group(1)) - MARGIN, Integer.parseInt(at.group(2)) - MARGIN);
    }
    try {
      return new Decoder().decode(modules).getText();
    } catch (ReaderException e) {
      throw new AssertionError("The image is no QR code", e);
    }
  }
}
