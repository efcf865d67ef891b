package chat.parlor.mail;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an SMTP URL says. */
record SmtpServer(
    String host, int port, Tls tls, @Nullable String user, @Nullable String password) {
  // By its spelling alone: what a name resolves to can change, and can be forged.
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.[0-9]{1,3}){3}|::1");

  enum Tls {
    FROM_THE_START,
    STARTTLS,
    NONE
  }

  static SmtpServer parse(String url) {
    try {
      return of(new URI(url));
    } catch (URISyntaxException quotesThePassword) {
      throw misshapen();
    }
  }

  private static SmtpServer of(URI url) {
    boolean implicit = "smtps".equals(url.getScheme());
    if (!(implicit || "smtp".equals(url.getScheme()))
        || url.getHost() == null
        || url.getPort() > 65_535
        || url.getPath().length() > 1
        || url.getFragment() != null) {
      throw misshapen();
    }
    String host = url.getHost().replaceAll("[\\[\\]]", "");
    int port = url.getPort() >= 0 ? url.getPort() : implicit ? 465 : 587;
    var tls = tls(implicit, host, url.getQuery());
    if (url.getRawUserInfo() == null) return new SmtpServer(host, port, tls, null, null);
    String[] login = url.getRawUserInfo().split(":", 2);
    if (login.length < 2) throw misshapen();
    return new SmtpServer(host, port, tls, decode(login[0]), decode(login[1]));
  }

  /** Leaves the user and the password out. */
  @Override
  public String toString() {
    return host
        + " port "
        + port
        + switch (tls) {
          case FROM_THE_START -> ", with TLS";
          case STARTTLS -> ", with STARTTLS";
          case NONE -> ", not encrypted";
        };
  }

  private static Tls tls(boolean implicit, String host, @Nullable String query) {
    if (query == null) {
      if (implicit) return Tls.FROM_THE_START;
      return LOOPBACK.matcher(host).matches() ? Tls.NONE : Tls.STARTTLS;
    }
    if (!implicit && query.equals("starttls=required")) return Tls.STARTTLS;
    if (!implicit && query.equals("starttls=off")) return Tls.NONE;
    throw misshapen();
  }

  /** A plus is a space only in forms. */
  private static String decode(String text) {
    return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private static IllegalArgumentException misshapen() {
    return new IllegalArgumentException(
        "An SMTP URL must be like smtps://user:password@host:465 or smtp://user:password@host:587, the latter perhaps with ?starttls=off or ?starttls=required.");
  }
}
