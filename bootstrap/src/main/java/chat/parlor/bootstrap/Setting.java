package chat.parlor.bootstrap;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that an operator can set. Each is both an environment variable and a flag. */
enum Setting {
  HOST("ADDRESS", "127.0.0.1", "The address to listen on; 0.0.0.0 is every interface."),
  PORT("PORT", "8080", "The port to listen on; 0 picks a free one."),
  PUBLIC_URL("URL", null, "Where users reach the server, if not at its host and port."),
  DATA_DIR("DIR", "./data", "Where the H2 database and uploaded files are kept."),
  DB_URL("URL", null, "A JDBC URL, to use PostgreSQL instead of H2."),
  DB_USER("NAME", null, "The PostgreSQL user."),
  DB_PASSWORD("SECRET", null, "That user's password."),
  JWT_SECRET(
      "SECRET",
      null,
      "Signs access tokens; at least 32 characters. Without it, one is generated and stored."),
  UPLOAD_MAX_BYTES("N", "52428800", "The size of the largest file that may be uploaded."),
  S3_BUCKET("NAME", null, "A bucket, to keep files in S3 instead of the data directory."),
  S3_REGION("NAME", "us-east-1", "The bucket's region."),
  S3_ACCESS_KEY("ID", null, "The id of a key to the bucket."),
  S3_SECRET_KEY("SECRET", null, "That key's secret."),
  S3_ENDPOINT("URL", null, "The address of a store other than Amazon's."),
  S3_PUBLIC_ENDPOINT("URL", null, "Where users reach the store, if not where the server does."),
  S3_PREFIX("TEXT", null, "What the name of every object starts with."),
  BCRYPT_COST("N", "12", "The cost of hashing a password, from 4 to 31."),
  PASSWORD_MIN_LENGTH("N", "8", "The least length of a new password, from 1 to 256.");

  private final String label;
  private final @Nullable String fallback;
  private final String description;

  Setting(String label, @Nullable String fallback, String description) {
    this.label = label;
    this.fallback = fallback;
    this.description = description;
  }

  String variable() {
    return "PARLOR_" + name();
  }

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What stands for the value in the help. */
  String label() {
    return label;
  }

  Optional<String> fallback() {
    return Optional.ofNullable(fallback);
  }

  String description() {
    return description;
  }

  /** Refuses this setting's value. It is never quoted: it may be a secret in the wrong place. */
  CannotStart wrong(String why) {
    return CannotStart.misconfigured(variable() + " (" + flag() + ") " + why + ".");
  }
}
