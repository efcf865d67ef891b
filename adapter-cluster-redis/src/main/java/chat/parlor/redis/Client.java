package chat.parlor.redis;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.lettuce.core.ClientOptions;
import io.lettuce.core.MaintNotificationsConfig;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisURI;
import io.lettuce.core.SocketOptions;
import io.lettuce.core.TimeoutOptions;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.codec.RedisCodec;
import io.lettuce.core.codec.StringCodec;
import io.lettuce.core.metrics.CommandLatencyRecorder;
import io.lettuce.core.protocol.ProtocolVersion;
import io.lettuce.core.pubsub.StatefulRedisPubSubConnection;
import io.lettuce.core.resource.ClientResources;
import io.lettuce.core.resource.NettyCustomizer;
import io.netty.bootstrap.Bootstrap;
import io.netty.channel.ChannelOption;
import io.netty.resolver.DefaultAddressResolverGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.GlobalEventExecutor;
import java.time.Duration;

/**
 * Lettuce and its threads, set to make connections that stay dead once they die. Its own
 * reconnecting would send old commands again, and cannot tell that a server has fallen silent.
 */
final class Client implements AutoCloseable {
  private static final int THREADS = 2;
  private static final int MAX_UNANSWERED = 50_000;

  private final RedisCodec<String, byte[]> codec =
      RedisCodec.of(StringCodec.UTF8, ByteArrayCodec.INSTANCE);
  private final ClientResources resources;
  private final RedisClient lettuce;

  Client(Address address, Duration patience) {
    resources =
        ClientResources.builder()
            .ioThreadPoolSize(THREADS)
            .computationThreadPoolSize(THREADS)
            .threadFactoryProvider(pool -> new DefaultThreadFactory("parlor-redis-" + pool, true))
            // The JDK's, so that a name means the same here as in the database's URL.
            .addressResolverGroup(DefaultAddressResolverGroup.INSTANCE)
            .commandLatencyRecorder(CommandLatencyRecorder.disabled())
            .nettyCustomizer(new DiscardOnClose())
            .build();
    lettuce = RedisClient.create(resources, uri(address, patience));
    lettuce.setOptions(
        ClientOptions.builder()
            .autoReconnect(false)
            .requestQueueSize(MAX_UNANSWERED)
            // Under version 2, Lettuce takes a subscription's later replies for other commands'.
            .protocolVersion(ProtocolVersion.RESP3)
            .maintNotificationsConfig(MaintNotificationsConfig.disabled())
            .socketOptions(SocketOptions.builder().connectTimeout(patience).build())
            .timeoutOptions(TimeoutOptions.create())
            .build());
  }

  StatefulRedisConnection<String, byte[]> connect() {
    return lettuce.connect(codec);
  }

  StatefulRedisPubSubConnection<String, byte[]> connectSubscriber() {
    return lettuce.connectPubSub(codec);
  }

  @Override
  public void close() {
    try {
      lettuce.shutdown(0, 2, SECONDS);
    } finally {
      resources.shutdown(0, 2, SECONDS).awaitUninterruptibly(3, SECONDS);
    }
    try {
      // Netty announces the end of its threads on one more, which then idles for a second.
      GlobalEventExecutor.INSTANCE.awaitInactivity(1_500, MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static RedisURI uri(Address address, Duration patience) {
    var uri =
        RedisURI.Builder.redis(address.host().replaceAll("[\\[\\]]", ""), address.port())
            .withSsl(address.tls())
            .withDatabase(address.database())
            .withTimeout(patience);
    if (!address.user().isEmpty()) {
      uri.withAuthentication(address.user(), address.password());
    } else if (!address.password().isEmpty()) {
      uri.withPassword(address.password().toCharArray());
    }
    return uri.build();
  }

  /** Or the system would go on trying to deliver what was written before an outage. */
  private static final class DiscardOnClose implements NettyCustomizer {
    @Override
    public void afterBootstrapInitialized(Bootstrap bootstrap) {
      bootstrap.option(ChannelOption.SO_LINGER, 0);
    }
  }
}
