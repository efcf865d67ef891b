package chat.parlor.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.auth0.jwt.algorithms.Algorithm;
import java.util.Base64;

/** Tokens of any shape, made by hand. In their JSON, single quotes stand for double ones. */
final class Jwts {
  private Jwts() {}

  /** Signed with HS256, whatever the header says. */
  static String signed(String header, String payload, String secret) {
    String content = part(header) + "." + part(payload);
    return content + "." + encode(Algorithm.HMAC256(secret).sign(content.getBytes(UTF_8)));
  }

  static String part(String json) {
    return encode(json.replace('\'', '"').getBytes(UTF_8));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
