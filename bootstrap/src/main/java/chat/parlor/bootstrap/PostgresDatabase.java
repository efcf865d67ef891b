package chat.parlor.bootstrap;

import static chat.parlor.bootstrap.Setting.DB_URL;

import chat.parlor.jdbi.JdbiStorage;
import com.zaxxer.hikari.HikariDataSource;
import java.net.UnknownHostException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;

/** PostgreSQL behind a pool. Every wait is short, so that an outage gives prompt refusals. */
final class PostgresDatabase implements DataLocation {
  private static final int POOL_SIZE = 10;
  private static final int POOL_WAIT_MILLIS = 2_000;
  private static final int VALIDATION_MILLIS = 1_000;

  private final HikariDataSource pool = new HikariDataSource();
  private final String location;

  PostgresDatabase(String url, Optional<String> user, Optional<String> password) {
    location = location(url);

    var driver = new Properties();
    user.ifPresent(value -> driver.setProperty("user", value));
    password.ifPresent(value -> driver.setProperty("password", value));
    driver.setProperty("ApplicationName", "parlor");
    driver.setProperty("connectTimeout", "2");
    driver.setProperty("loginTimeout", "5");
    driver.setProperty("socketTimeout", "10");
    driver.setProperty("tcpKeepAlive", "true");
    driver.setProperty("logServerErrorDetail", "false"); // The detail quotes rows.

    pool.setPoolName("parlor-postgres");
    pool.setJdbcUrl(url);
    pool.setDataSourceProperties(driver);
    pool.setMaximumPoolSize(POOL_SIZE);
    pool.setConnectionTimeout(POOL_WAIT_MILLIS);
    pool.setValidationTimeout(VALIDATION_MILLIS);
  }

  @Override
  public JdbiStorage open() {
    try {
      pool.getConnection().close();
    } catch (SQLException e) {
      var why = e.getCause() instanceof UnknownHostException ? "Unknown host." : e.getMessage();
      throw StartException.because("The database at " + location + " cannot be reached: " + why);
    }
    return JdbiStorage.of(pool);
  }

  @Override
  public JdbiStorage visitToRead() {
    // A restore knows a running server by the name of its connections.
    pool.addDataSourceProperty("ApplicationName", "parlor-command");
    pool.setMaximumPoolSize(1);
    return open();
  }

  @Override
  public JdbiStorage visitToWrite() {
    return visitToRead();
  }

  @Override
  public Optional<HikariDataSource> pool() {
    return Optional.of(pool);
  }

  @Override
  public String describe() {
    return "Database: PostgreSQL at " + location;
  }

  @Override
  public void close() {
    pool.close();
  }

  /** The part of the URL that may be shown: its hosts and database, without the parameters. */
  private static String location(String url) {
    var base = url.split("\\?", 2)[0];
    // The driver would take "user:secret@host" for a host, and "db;password=secret" for a name.
    if (base.matches("(?s).*[@;&=].*") || !driverAccepts(url)) {
      throw DB_URL.wrong("must be like jdbc:postgresql://host:5432/database");
    }
    return base.replaceFirst("^jdbc:postgresql:(//)?", "");
  }

  private static boolean driverAccepts(String url) {
    try {
      return url.startsWith("jdbc:postgresql:") && DriverManager.getDriver(url).acceptsURL(url);
    } catch (SQLException noDriver) {
      return false;
    }
  }
}
