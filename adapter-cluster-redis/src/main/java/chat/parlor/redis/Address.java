package chat.parlor.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where Redis is, and how to sign in. A user or password that was not given is empty. */
record Address(boolean tls, String host, int port, int database, String user, String password) {
  private static final int USUAL_PORT = 6379;

  // Not java.net.URI: it knows no host with an underscore, and its complaints quote the password.
  private static final Pattern URL =
      Pattern.compile(
          "(?<scheme>rediss?)://(?:(?:(?<user>[^:]*):)?(?<password>.+)@)?"
              + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?"
              + "(?:/(?<database>\\d{1,9})?)?");

  static Address parse(String url) {
    var parts = URL.matcher(url);
    if (!parts.matches()) throw malformed();
    int port = number(parts.group("port"), USUAL_PORT);
    if (port < 1 || port > 65_535) throw malformed();
    return new Address(
        parts.group("scheme").equals("rediss"),
        parts.group("host"),
        port,
        number(parts.group("database"), 0),
        decoded(parts.group("user")),
        decoded(parts.group("password")));
  }

  @Override
  public String toString() {
    return "Redis at " + host + ":" + port + (database == 0 ? "" : "/" + database);
  }

  private static int number(@Nullable String digits, int fallback) {
    return digits == null ? fallback : Integer.parseInt(digits);
  }

  private static String decoded(@Nullable String text) {
    if (text == null) return "";
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw malformed();
    }
  }

  private static IllegalArgumentException malformed() {
    return new IllegalArgumentException(
        "A Redis URL must be like redis://user:password@host:6379/0, or rediss:// for TLS,"
            + " with user and password percent-encoded.");
  }
}
