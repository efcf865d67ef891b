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

import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Mailer;
import chat.parlor.application.storage.StorageException;
import chat.parlor.routing.HttpOptions;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import chat.parlor.security.TotpCodes;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.function.Consumer;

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

  static Settings from(SettingValues given) {
    return new Settings(
        given.address(HOST, PORT),
        given.webAddress(PUBLIC_URL),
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

  /**
   * Builds the Parlor. {@code site} is what mailed links start with: no request has a say in it.
   */
  Parlor open(URI site, Consumer<Parlor.Builder> customizer) {
    var builder = Parlor.builder().repeatCooldown(edge.cooldown());
    if (identity.localAccounts()) builder.accounts(accounts.withMail(mailer, site));
    identity.outside().ifPresent(builder::identity);
    edge.limits().ifPresent(builder::rateLimits);
    cluster.map(ClusterSettings::backplane).ifPresent(builder::backplane);
    data.searchIndex().ifPresent(builder::searchIndex);
    metrics.start(builder, data);
    customizer.accept(builder);
    try {
      return builder.storage(data.open()).files(files.options()).build();
    } catch (StorageException e) {
      throw StartException.because(String.valueOf(e.getMessage()));
    }
  }

  // With no public URL, links follow each request: the address listened on may be a wildcard.
  HttpOptions httpOptions() {
    var options = edge.http().withFileOrigins(webClient.fileOrigins());
    return publicUrl.map(options::withPublicUrl).orElse(options);
  }

  static DataLocation data(SettingValues given) {
    var url = given.value(DB_URL);
    if (url.isPresent()) {
      return new PostgresDatabase(url.get(), given.value(DB_USER), given.value(DB_PASSWORD));
    }
    // Whoever gives these means PostgreSQL, and would not want their data in H2.
    given.refuseWithout(DB_URL, DB_USER, DB_PASSWORD);
    return new DataDirectory(given.path(DATA_DIR));
  }

  private static AccountOptions accounts(SettingValues given) {
    var options =
        AccountOptions.of(new BcryptHasher(given.number(BCRYPT_COST, 4, 31)), new JwtFormat())
            .withPasswordMinLength(given.number(PASSWORD_MIN_LENGTH, 1, 256))
            .withOpenRegistration(given.isOn(OPEN_REGISTRATION))
            .withRequireVerifiedEmail(given.isOn(REQUIRE_VERIFIED_EMAIL))
            .withOneTimeCodes(new TotpCodes("Parlor"));
    return JWT_SECRET.checked(
        () -> given.value(JWT_SECRET).map(options::withSigningSecret).orElse(options),
        "must have at least 32 characters");
  }
}
