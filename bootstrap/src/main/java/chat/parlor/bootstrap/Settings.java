package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.BCRYPT_COST;
import static chat.parlor.bootstrap.Setting.DATA_DIR;
import static chat.parlor.bootstrap.Setting.DB_PASSWORD;
import static chat.parlor.bootstrap.Setting.DB_URL;
import static chat.parlor.bootstrap.Setting.DB_USER;
import static chat.parlor.bootstrap.Setting.HOST;
import static chat.parlor.bootstrap.Setting.JWT_SECRET;
import static chat.parlor.bootstrap.Setting.OPEN_REGISTRATION;
import static chat.parlor.bootstrap.Setting.PASSWORD_MIN_LENGTH;
import static chat.parlor.bootstrap.Setting.PORT;
import static chat.parlor.bootstrap.Setting.PUBLIC_URL;
import static chat.parlor.bootstrap.Setting.REQUIRE_VERIFIED_EMAIL;

import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Mailer;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import chat.parlor.security.Totp;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The checked settings. All are checked before anything is opened or created. */
record Settings(
    InetSocketAddress address,
    Optional<URI> publicUrl,
    Metrics metrics,
    DataLocation data,
    Optional<ClusterSettings> cluster,
    FileLocation files,
    EdgeSettings edge,
    IdentitySettings identity,
    WebClientSettings webClient,
    Mailer mailer,
    AccountOptions accounts,
    Optional<FirstAdministrator> administrator) {

  static Settings from(Arguments given) {
    return new Settings(
        address(given, HOST, PORT),
        webAddress(given, PUBLIC_URL),
        Metrics.from(given),
        data(given),
        ClusterSettings.from(given),
        FileLocation.from(given),
        EdgeSettings.from(given),
        IdentitySettings.from(given),
        WebClientSettings.from(given),
        MailSettings.from(given),
        accounts(given),
        FirstAdministrator.from(given, IdentitySettings.from(given).localAccounts()));
  }

  static InetSocketAddress address(Arguments given, Setting host, Setting port) {
    var address =
        new InetSocketAddress(given.value(host).orElseThrow(), number(given, port, 0, 65_535));
    if (address.isUnresolved()) throw host.wrong("must be an IP address or a known host name");
    return address;
  }

  static Optional<URI> webAddress(Arguments given, Setting setting) {
    return given.value(setting).map(text -> webAddress(text, setting));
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

  static DataLocation data(Arguments given) {
    var url = given.value(DB_URL);
    if (url.isPresent()) {
      return new PostgresDatabase(url.get(), given.value(DB_USER), given.value(DB_PASSWORD));
    }
    // Whoever gives these means PostgreSQL, and would not want their data in H2.
    for (var setting : List.of(DB_USER, DB_PASSWORD)) {
      if (given.value(setting).isPresent()) throw setting.wrong("needs " + DB_URL.variable());
    }
    return new DataDirectory(dataDirectory(given));
  }

  static Path dataDirectory(Arguments given) {
    try {
      return Path.of(given.value(DATA_DIR).orElseThrow());
    } catch (InvalidPathException e) {
      throw DATA_DIR.wrong("is not a valid path: " + e.getReason());
    }
  }

  private static AccountOptions accounts(Arguments given) {
    var options =
        AccountOptions.of(new BcryptHasher(number(given, BCRYPT_COST, 4, 31)), new JwtFormat())
            .withPasswordMinLength(number(given, PASSWORD_MIN_LENGTH, 1, 256))
            .withOpenRegistration(isOn(given, OPEN_REGISTRATION))
            .withVerificationRequired(isOn(given, REQUIRE_VERIFIED_EMAIL))
            .withOneTimeCodes(new Totp("Parlor"));
    try {
      return given.value(JWT_SECRET).map(options::withSigningSecret).orElse(options);
    } catch (IllegalArgumentException e) {
      throw JWT_SECRET.wrong("must have at least 32 characters");
    }
  }

  static boolean isOn(Arguments given, Setting setting) {
    return switch (given.value(setting).orElseThrow()) {
      case "on" -> true;
      case "off" -> false;
      default -> throw setting.wrong("must be on or off");
    };
  }

  static int number(Arguments given, Setting setting, int min, int max) {
    var text = given.value(setting).orElseThrow();
    if (text.matches("[0-9]{1,10}")) {
      long number = Long.parseLong(text);
      if (number >= min && number <= max) return (int) number;
    }
    throw setting.wrong("must be a whole number from " + min + " to " + max);
  }
}
