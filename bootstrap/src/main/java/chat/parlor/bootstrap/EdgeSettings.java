package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.CORS_ORIGINS;
import static chat.parlor.bootstrap.Setting.DIALECTS;
import static chat.parlor.bootstrap.Setting.RATE_LIMITS;
import static chat.parlor.bootstrap.Setting.REPEAT_COOLDOWN_SECONDS;
import static chat.parlor.bootstrap.Setting.TRUSTED_PROXIES;

import chat.parlor.application.limit.Limit;
import chat.parlor.application.limit.LimitOptions;
import chat.parlor.application.limit.Rate;
import chat.parlor.dialects.Dialect;
import chat.parlor.routing.HttpOptions;
import chat.parlor.security.Bucket4jLimiter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the network and the chat: rate limits, proxies, CORS and dialects. */
record EdgeSettings(
    Optional<LimitOptions> limits, Duration cooldown, HttpOptions http, List<Dialect> dialects) {
  private static final Pattern RATE = Pattern.compile("([0-9]{1,9})(?:/([0-9]{1,5})?([smh]))?");

  static EdgeSettings from(SettingValues given) {
    var proxies = given.list(TRUSTED_PROXIES);
    var http =
        TRUSTED_PROXIES.checked(
            () -> HttpOptions.defaults().withTrustedProxies(proxies),
            "must list IP addresses or ranges, like 10.0.0.7,fd00::/8");
    return new EdgeSettings(
        limits(given),
        Duration.ofSeconds(given.number(REPEAT_COOLDOWN_SECONDS, 0, 86_400)),
        CORS_ORIGINS.checked(
            () -> http.withCorsOrigins(given.list(CORS_ORIGINS)),
            "must list origins with no path, like https://app.example.com, or be *"),
        given.list(DIALECTS).stream().map(EdgeSettings::dialect).distinct().toList());
  }

  /** A rate as an operator writes it, such as {@code 1000/10m}. */
  static String text(Rate rate) {
    return rate.count() + "/" + rate.period().toString().substring(2).toLowerCase(Locale.ROOT);
  }

  private static Dialect dialect(String name) {
    var names =
        Stream.of(Dialect.values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    if (names.contains(name)) return Dialect.valueOf(name.toUpperCase(Locale.ROOT));
    throw DIALECTS.wrong("must list some of " + String.join(", ", names) + ", with commas between");
  }

  private static Optional<LimitOptions> limits(SettingValues given) {
    var options = LimitOptions.of(new Bucket4jLimiter());
    for (var limit : Limit.values()) {
      options = options.withRate(limit, rate(given, Setting.valueOf("RATE_LIMIT_" + limit.name())));
    }
    return given.isOn(RATE_LIMITS) ? Optional.of(options) : Optional.empty();
  }

  private static Rate rate(SettingValues given, Setting setting) {
    var rule = "must be a count in a period of up to 24h, like 100/30s, 600/1m or 50/2h";
    var parts = RATE.matcher(given.value(setting).orElseThrow());
    if (!parts.matches()) throw setting.wrong(rule);
    String length = Objects.requireNonNullElse(parts.group(2), "1");
    var period = Duration.parse("PT" + length + Objects.requireNonNullElse(parts.group(3), "m"));
    return setting.checked(() -> new Rate(Integer.parseInt(parts.group(1)), period), rule);
  }
}
