package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.DB_URL;
import static chat.parlor.bootstrap.Setting.REDIS_URL;
import static chat.parlor.bootstrap.Setting.S3_BUCKET;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.redis.RedisBackplane;
import java.lang.System.Logger.Level;
import java.util.Optional;

/** The Redis that makes this server a node of a cluster. Nothing is touched before it joins. */
record ClusterSettings(Backplane backplane, boolean hasLocalFiles) {
  static Optional<ClusterSettings> from(SettingValues given) {
    return given.value(REDIS_URL).map(url -> from(given, url));
  }

  private static ClusterSettings from(SettingValues given, String url) {
    var redis =
        REDIS_URL.checked(
            () -> RedisBackplane.at(url),
            "must be like redis://user:password@host:6379/0, or rediss:// for TLS, with user and password percent-encoded");
    if (given.value(DB_URL).isEmpty()) {
      throw REDIS_URL.wrong(
          "needs " + DB_URL.variable() + ": nodes can share PostgreSQL, but not H2");
    }
    return new ClusterSettings(redis, given.value(S3_BUCKET).isEmpty());
  }

  /** For a node that has started: one that fails to has a single line to say. */
  void warnOfLocalFiles() {
    if (!hasLocalFiles) return;
    System.getLogger(ClusterSettings.class.getName())
        .log(
            Level.WARNING,
            "Files are kept in a directory, which all nodes of the cluster must share. Or set {0}.",
            S3_BUCKET.variable());
  }

  /** A line for the operator. It holds no secret. */
  String describe() {
    return "Cluster: " + backplane;
  }
}
