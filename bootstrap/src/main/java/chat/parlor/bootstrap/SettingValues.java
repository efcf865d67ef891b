package chat.parlor.bootstrap;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings as text, from wherever they came. Reading one as a type refuses a wrong value. */
final class SettingValues {
  private final Map<Setting, String> texts;

  private SettingValues(Map<Setting, String> texts) {
    this.texts = texts;
  }

  /** The settings among these variables. */
  static SettingValues in(Map<String, String> environment) {
    var texts = new EnumMap<Setting, String>(Setting.class);
    for (var setting : Setting.values()) {
      texts.put(setting, environment.getOrDefault(setting.variable(), ""));
    }
    return new SettingValues(texts);
  }

  SettingValues overriddenBy(Map<Setting, String> others) {
    var all = new EnumMap<>(texts);
    all.putAll(others);
    return new SettingValues(all);
  }

  /** What was given, or else the default. */
  Optional<String> value(Setting setting) {
    return explicit(setting).or(setting::fallback);
  }

  /** The value, unless it is left to the default. An empty one counts as none. */
  Optional<String> explicit(Setting setting) {
    return Optional.ofNullable(texts.get(setting)).filter(text -> !text.isEmpty());
  }

  /** Refuses each of these that is given, since it has no effect without {@code needed}. */
  void refuseWithout(Setting needed, Setting... dependents) {
    if (explicit(needed).isPresent()) return;
    for (var setting : dependents) {
      if (explicit(setting).isPresent()) throw setting.wrong("needs " + needed.variable());
    }
  }

  boolean isOn(Setting setting) {
    return switch (value(setting).orElseThrow()) {
      case "on" -> true;
      case "off" -> false;
      default -> throw setting.wrong("must be on or off");
    };
  }

  int number(Setting setting, int min, int max) {
    var text = value(setting).orElseThrow();
    if (text.matches("[0-9]{1,10}")) {
      long number = Long.parseLong(text);
      if (number >= min && number <= max) return (int) number;
    }
    throw setting.wrong("must be a whole number from " + min + " to " + max);
  }

  /** The items of a value that has commas between them. */
  List<String> list(Setting setting) {
    return value(setting).stream()
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .toList();
  }

  Path path(Setting setting) {
    try {
      return Path.of(value(setting).orElseThrow());
    } catch (InvalidPathException e) {
      throw setting.wrong("is not a valid path: " + e.getReason());
    }
  }

  InetSocketAddress address(Setting host, Setting port) {
    var address = new InetSocketAddress(value(host).orElseThrow(), number(port, 0, 65_535));
    if (address.isUnresolved()) throw host.wrong("must be an IP address or a known host name");
    return address;
  }

  Optional<URI> webAddress(Setting setting) {
    return value(setting).map(text -> webAddress(text, setting));
  }

  private static URI webAddress(String text, Setting setting) {
    var rule = "must be like https://example.com, with no user, query or fragment";
    try {
      var url = new URI(text);
      boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
      boolean bare =
          url.getUserInfo() == null && url.getQuery() == null && url.getFragment() == null;
      if (!web || !bare || url.getHost() == null) throw setting.wrong(rule);
      return url;
    } catch (URISyntaxException e) {
      throw setting.wrong(rule);
    }
  }
}
