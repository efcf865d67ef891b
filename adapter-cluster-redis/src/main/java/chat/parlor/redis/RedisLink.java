package chat.parlor.redis;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.application.cluster.Backplane;
import chat.parlor.application.cluster.BackplaneException;
import chat.parlor.application.cluster.Bus;
import chat.parlor.application.cluster.PresenceBoard;
import chat.parlor.application.limit.RateLimiter;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * One node's link. A thread of its own keeps it up: it connects, puts back what Redis should know
 * of this node, and checks that both connections answer. At any failure it starts afresh.
 */
final class RedisLink implements Backplane.Link {
  private static final Duration FIRST_ATTEMPT = Duration.ofSeconds(2);

  private final System.Logger log = System.getLogger(RedisBackplane.class.getName());
  private final Address address;
  private final Pace pace;
  private final Client client;
  private final Line line;
  private final RedisBus bus;
  private final RedisPresence presence;
  private final RateLimiter limiter;
  private final AttemptCounter attempts;
  private final Thread keeper = new Thread(this::keep, "parlor-redis");
  private final CountDownLatch tried = new CountDownLatch(1);
  private final AtomicBoolean ended = new AtomicBoolean();
  private volatile boolean up;
  private boolean outageLogged;

  private RedisLink(Address address, String site, Consumer<byte[]> receiver, Pace pace) {
    this.address = address;
    this.pace = pace;
    client = new Client(address, pace.silence());
    line = new Line(client, address, receiver);
    String prefix = "parlor:" + site + ":";
    // Redis keeps its databases' keys apart, but not their channels.
    bus = new RedisBus(line, prefix + address.database() + ":");
    presence = new RedisPresence(line, prefix, pace);
    limiter = new RedisLimiter(line, prefix);
    attempts = new RedisAttempts(line, prefix);
  }

  static RedisLink open(Address address, String site, Consumer<byte[]> receiver, Pace pace) {
    var link = new RedisLink(address, site, receiver, pace);
    link.keeper.setDaemon(true);
    link.keeper.start();
    try {
      link.tried.await(FIRST_ATTEMPT.toMillis(), MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return link;
  }

  @Override
  public Bus bus() {
    return bus;
  }

  @Override
  public PresenceBoard presence() {
    return presence;
  }

  @Override
  public RateLimiter rateLimiter() {
    return limiter;
  }

  @Override
  public AttemptCounter attemptCounter() {
    return attempts;
  }

  @Override
  public boolean isUp() {
    return up && line.isOpen();
  }

  @Override
  public void close() {
    if (ended.getAndSet(true)) return;
    boolean interrupted = Thread.interrupted();
    keeper.interrupt();
    while (keeper.isAlive()) {
      try {
        keeper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    try {
      presence.leave();
    } catch (BackplaneException e) {
      log.log(Level.DEBUG, "The lease is left to lapse. {0}", e.getMessage());
    } finally {
      line.disconnect();
      client.close();
      if (interrupted) Thread.currentThread().interrupt();
    }
  }

  private void keep() {
    while (!ended.get()) {
      try {
        if (up) {
          check();
        } else {
          connect();
        }
      } catch (RuntimeException e) {
        if (ended.get()) return;
        giveUp(line.failure(e));
      }
      tried.countDown();
      LockSupport.parkNanos(pace.beat().toNanos());
    }
  }

  private void connect() {
    line.connect();
    presence.restore();
    bus.restore(pace.silence());
    // A warning, so that whoever was shown the outage is shown its end.
    if (outageLogged) log.log(Level.WARNING, "{0} is available again.", address);
    outageLogged = false;
    up = true;
  }

  private void check() {
    line.await(line.send(redis -> redis.ping()), pace.silence());
    bus.check(pace.silence());
    presence.check();
  }

  private void giveUp(BackplaneException why) {
    if (!outageLogged) {
      log.log(
          Level.WARNING, "{0} This node goes on without it, and keeps trying.", why.getMessage());
    }
    outageLogged = true;
    up = false;
    line.disconnect();
  }
}
