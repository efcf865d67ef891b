package chat.parlor.http.internal.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.util.Base64;

/** Draws a QR code, so that no client needs a library, or another's server, to show a secret. */
final class QrCode {
  private static final String SVG =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$s %1$s\" shape-rendering=\"crispEdges\">"
          + "<path fill=\"#fff\" d=\"M0 0h%1$sv%1$sH0z\"/><path d=\"%2$s\"/></svg>";

  private QrCode() {}

  /** An SVG image, black on white and with its blank margin, as a {@code data:} URL. */
  static String dataUrl(String text) {
    BitMatrix modules = encode(text);
    var path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y)) path.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
      }
    }
    byte[] svg = SVG.formatted(modules.getWidth(), path).getBytes(UTF_8);
    return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg);
  }

  private static BitMatrix encode(String text) {
    try {
      // A size of 0 asks for one unit to a module.
      return new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
    } catch (WriterException e) {
      throw new IllegalArgumentException("The text is too long for a QR code", e);
    }
  }
}
