package chat.parlor.routing.internal.net;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The proxies whose {@code X-Forwarded-For} is believed. It never looks a name up. Immutable. */
public final class TrustedProxies {
  /** The header in which proxies name their clients. */
  public static final String HEADER = "X-Forwarded-For";

  private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]{0,4}:[0-9a-fA-F:.]{1,44}");
  private static final Pattern RANGE = Pattern.compile("([^/]+)(?:/([0-9]{1,3}))?");
  private static final Pattern WITH_PORT =
      Pattern.compile("\\[([^\\]]+)](?::[0-9]+)?|([0-9.]+):[0-9]+");

  private final List<Range> ranges;

  private TrustedProxies(List<Range> ranges) {
    this.ranges = ranges;
  }

  /**
   * Reads addresses, such as {@code 10.0.0.7}, and ranges, such as {@code fd00::/8}.
   *
   * @throws IllegalArgumentException if one is neither
   */
  public static TrustedProxies of(List<String> proxies) {
    return new TrustedProxies(proxies.stream().map(TrustedProxies::range).toList());
  }

  /** Refuses text that {@link #of} would. */
  public static void check(String proxy) {
    range(proxy);
  }

  /**
   * The client's address. Each proxy appends the address that it was called from, so the list is
   * true from its right end up to the first address that is not a trusted proxy's.
   *
   * @param peer the other end of the connection. One with no IP address counts as loopback
   * @param forwardedFor every {@code X-Forwarded-For} header, in the order received
   */
  public InetAddress client(String peer, List<String> forwardedFor) {
    var client = hop(peer).orElseGet(InetAddress::getLoopbackAddress);
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    for (int at = hops.length - 1; at >= 0 && isTrusted(client); at--) {
      var earlier = hop(hops[at].strip());
      if (earlier.isEmpty()) break;
      client = earlier.get();
    }
    return client;
  }

  private boolean isTrusted(InetAddress address) {
    return ranges.stream().anyMatch(range -> range.contains(address));
  }

  /** An address that may come with brackets, a zone or a port. */
  private static Optional<InetAddress> hop(String text) {
    var parts = WITH_PORT.matcher(text);
    String bare =
        parts.matches() ? Objects.requireNonNullElse(parts.group(1), parts.group(2)) : text;
    return literal(bare.split("%", 2)[0]);
  }

  private static Optional<InetAddress> literal(String text) {
    try {
      if (IPV4.matcher(text).matches()) return Optional.of(InetAddress.getByName(text));
      // In brackets, text that is no address is refused and not taken for a name.
      if (IPV6.matcher(text).matches()) return Optional.of(InetAddress.getByName("[" + text + "]"));
      return Optional.empty();
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
  }

  private static Range range(String text) {
    var parts = RANGE.matcher(text);
    if (!parts.matches()) throw notARange();
    var network = literal(parts.group(1)).orElseThrow(TrustedProxies::notARange);
    int width = network.getAddress().length * Byte.SIZE;
    int bits = parts.group(2) == null ? width : Integer.parseInt(parts.group(2));
    if (bits > width) throw notARange();
    return new Range(network, width - bits);
  }

  private static IllegalArgumentException notARange() {
    return new IllegalArgumentException(
        "A proxy must be an IP address or a range, such as 10.0.0.7 or 10.0.0.0/8.");
  }

  private record Range(InetAddress network, int hostBits) {
    boolean contains(InetAddress address) {
      return address.getAddress().length == network.getAddress().length
          && prefix(address).equals(prefix(network));
    }

    private BigInteger prefix(InetAddress address) {
      return new BigInteger(1, address.getAddress()).shiftRight(hostBits);
    }
  }
}
