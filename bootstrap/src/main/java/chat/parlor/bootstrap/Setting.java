package chat.parlor.bootstrap;

import chat.parlor.application.limit.Limit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everything that an operator can set. Each is both an environment variable and a flag. */
enum Setting {
  HOST("ADDRESS", "127.0.0.1", "The address to listen on; 0.0.0.0 is every interface."),
  PORT("PORT", "8080", "The port to listen on; 0 picks a free one."),
  PUBLIC_URL("URL", null, "Where users reach the server, if not at its host and port."),
  WEB_CLIENT("on|off", "on", "Whether the web client is served at /."),
  DIALECTS("LIST", null, "The APIs of other chat products to serve too: chatx, lair, messenger."),
  LOG_FORMAT("plain|json", "plain", "The format of all that the server prints."),
  LOG_LEVEL("LEVEL", "warn", "error, warn, info (a line for each request) or debug."),
  METRICS_PORT("PORT", null, "Serves /metrics for Prometheus on this port of its own."),
  METRICS_HOST("ADDRESS", "127.0.0.1", "The address of that port. It asks for no password."),
  DATA_DIR("DIR", "./data", "Where the H2 database and uploaded files are kept."),
  DB_URL("URL", null, "A JDBC URL, to use PostgreSQL instead of H2."),
  DB_USER("NAME", null, "The PostgreSQL user."),
  DB_PASSWORD("SECRET", null, "That user's password."),
  REDIS_URL("URL", null, "A Redis server, through which the nodes on one PostgreSQL share."),
  JWT_SECRET(
      "SECRET",
      null,
      "Signs access tokens; at least 32 characters. Without it, one is generated and stored."),
  LOCAL_ACCOUNTS("on|off", "on", "Whether users may have a password here."),
  OPEN_REGISTRATION("on|off", "on", "Whether anyone may register."),
  REQUIRE_VERIFIED_EMAIL("on|off", "off", "Whether signing in needs a verified email."),
  SMTP_URL("URL", null, "Sends mail through this server, instead of writing it to files."),
  MAIL_FROM("ADDRESS", "Parlor <parlor@localhost>", "Whom mail is from."),
  IDENTITY_ISSUER("ISS", null, "Accepts the JWTs of a host or an OpenID provider with this iss."),
  IDENTITY_AUDIENCE("AUD", null, "The aud that those tokens must name."),
  IDENTITY_JWKS_URL("URL", null, "Where that issuer publishes its keys."),
  IDENTITY_SECRET("SECRET", null, "Or the secret that it signs with; at least 32 characters."),
  IDENTITY_ADMIN("SUB", null, "The sub of that issuer's user who is an administrator here."),
  RATE_LIMITS("on|off", "on", "Whether requests are limited."),
  RATE_LIMIT_LOGIN(Limit.LOGIN, "Logins from one address."),
  RATE_LIMIT_REGISTRATION(Limit.REGISTRATION, "Registrations from one address."),
  RATE_LIMIT_REFRESH(Limit.REFRESH, "Refreshes and logouts from one address."),
  RATE_LIMIT_RESET(Limit.RESET, "Password resets and email verifications from one address."),
  RATE_LIMIT_SENDING(Limit.SENDING, "Messages that one user sends or forwards."),
  RATE_LIMIT_SIGNALS(Limit.SIGNALS, "Typing and receipts of one user."),
  RATE_LIMIT_FILES(Limit.FILES, "Uploads and downloads from one address."),
  RATE_LIMIT_GENERAL(Limit.GENERAL, "Other requests of one user, or bad tokens from one address."),
  REPEAT_COOLDOWN_SECONDS("N", "0", "How long a sender must wait to say the same again."),
  TRUSTED_PROXIES("LIST", null, "The addresses or ranges whose X-Forwarded-For is believed."),
  CORS_ORIGINS("LIST", null, "The origins whose pages may call the API, or * for any."),
  UPLOAD_MAX_BYTES("N", "52428800", "The size of the largest file that may be uploaded."),
  S3_BUCKET("NAME", null, "A bucket, to keep files in S3 instead of the data directory."),
  S3_REGION("NAME", "us-east-1", "The bucket's region."),
  S3_ACCESS_KEY("ID", null, "The id of a key to the bucket."),
  S3_SECRET_KEY("SECRET", null, "That key's secret."),
  S3_ENDPOINT("URL", null, "The address of a store other than Amazon's."),
  S3_PUBLIC_ENDPOINT("URL", null, "Where users reach the store, if not where the server does."),
  S3_PREFIX("TEXT", null, "What the name of every object starts with."),
  ADMIN_EMAIL("EMAIL", null, "The email of an administrator, who is created if absent."),
  ADMIN_PASSWORD("SECRET", null, "The password that this administrator starts with."),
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

  Setting(Limit limit, String description) {
    this("RATE", EdgeSettings.text(limit.defaultRate()), description);
  }

  /** The one with this variable. */
  static Setting named(String variable) {
    for (var setting : values()) {
      if (setting.variable().equals(variable)) return setting;
    }
    throw StartException.misconfigured(
        "There is no setting %s. Give the name of its variable, like %s."
            .formatted(variable, DATA_DIR.variable()));
  }

  String variable() {
    return "PARLOR_" + name();
  }

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Both of its names, for a message. */
  String names() {
    return variable() + " (" + flag() + ")";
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

  /** What is made of this setting's value, unless its maker refuses that as breaking a rule. */
  <T> T checked(Supplier<T> maker, String rule) {
    try {
      return maker.get();
    } catch (IllegalArgumentException e) {
      throw wrong(rule);
    }
  }

  /** Refuses this setting's value. It is never quoted: it may be a secret in the wrong place. */
  StartException wrong(String why) {
    return StartException.misconfigured(names() + " " + why + ".");
  }
}
