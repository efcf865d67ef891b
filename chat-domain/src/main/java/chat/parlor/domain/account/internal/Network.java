package chat.parlor.domain.account.internal;

import java.util.HexFormat;

/** As much of an IP address as one party commonly holds: all of IPv4, and the /64 of IPv6. */
public record Network(String key) {
  /** All callers whose address is not known count as one. */
  public static final Network UNKNOWN = new Network("unknown");

  /** How many networks an account remembers having signed in from. */
  public static final int REMEMBERED = 20;

  private static final int PREFIX_BYTES = 8;

  public static Network of(byte[] address) {
    return new Network(
        HexFormat.of().formatHex(address, 0, Math.min(address.length, PREFIX_BYTES)));
  }
}
