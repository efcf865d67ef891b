package chat.parlor.routing.internal.net;

import java.util.Locale;

/** The scheme, host and port of a page. */
public final class Origin {
  private Origin() {}

  /** The origin of a URL as a browser writes it: in lower case, and with no default port. */
  public static String of(String url) {
    return url.toLowerCase(Locale.ROOT)
        .replaceFirst("^([^/]*//[^/?#]*).*", "$1")
        .replaceFirst("^(https:.*):443$", "$1")
        .replaceFirst("^(http:.*):80$", "$1");
  }
}
