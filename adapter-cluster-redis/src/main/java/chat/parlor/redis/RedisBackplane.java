package chat.parlor.redis;

import chat.parlor.application.cluster.Backplane;
import java.util.function.Consumer;

/**
 * A backplane on one Redis server, of version 6 or later. Redis need not store anything on disk.
 * Every key and channel starts with {@code parlor:}, and every key expires.
 *
 * <p>Keep the logger {@code io.lettuce} above its debug level, where it shows what is sent.
 */
public final class RedisBackplane implements Backplane {
  private final Address address;

  private RedisBackplane(Address address) {
    this.address = address;
  }

  /**
   * Names the server, and does not connect yet.
   *
   * @param url {@code redis://[[user]:password@]host[:port][/database]}, with user and password
   *     percent-encoded. With {@code rediss://} the link uses TLS, and the JVM must trust the
   *     server's certificate for that host
   * @throws IllegalArgumentException if it has another form. The message does not quote it
   */
  public static RedisBackplane at(String url) {
    return new RedisBackplane(Address.parse(url));
  }

  /** Waits up to 2 s for the first attempt, so that a node normally starts with its link up. */
  @Override
  public Link open(String site, Consumer<byte[]> receiver) {
    return RedisLink.open(address, site, receiver, Pace.USUAL);
  }

  /** Such as {@code Redis at localhost:6379}. It holds no user or password. */
  @Override
  public String toString() {
    return address.toString();
  }
}
