package chat.parlor.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** One file of the client. */
final class Asset {
  private final String type;
  private final byte[] bytes;
  private final String tag;

  Asset(String type, byte[] bytes) {
    this.type = type;
    this.bytes = bytes;
    this.tag = "\"" + sha256(bytes) + "\"";
  }

  static String sha256(byte[] bytes) {
    try {
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  String text() {
    return new String(bytes, UTF_8);
  }

  /** A browser asks again at each load, so that it never mixes the modules of two releases. */
  void writeTo(Context ctx) {
    ctx.header("Cache-Control", "no-cache");
    ctx.header("X-Content-Type-Options", "nosniff");
    // Weak, because the bytes may be compressed on their way.
    ctx.header("ETag", "W/" + tag);
    ctx.contentType(type);
    String held = ctx.header("If-None-Match");
    if (held != null && held.contains(tag)) {
      ctx.status(HttpStatus.NOT_MODIFIED);
    } else {
      ctx.result(bytes);
    }
  }
}
