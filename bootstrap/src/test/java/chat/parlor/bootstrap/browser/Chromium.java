package chat.parlor.bootstrap.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * The installed browser and its driver. Given both paths, Selenium looks for and fetches nothing.
 */
record Chromium(Path browser, Path driver) {
  // It warns at each launch that it has no typed DevTools API for this version. None is used.
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  static Optional<Chromium> find() {
    var browser = program("parlor.chromium", "chromium", "chromium-browser", "google-chrome");
    var driver = program("parlor.chromedriver", "chromedriver");
    return browser.flatMap(found -> driver.map(itsDriver -> new Chromium(found, itsDriver)));
  }

  /** Starts a browser with a new profile, which can reach no host but this one. */
  ChromeDriver launch() {
    SELENIUM.setLevel(Level.SEVERE);
    var options =
        new ChromeOptions()
            .setBinary(browser.toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--disable-back-forward-cache",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--lang=en-US");
    // Chromium refuses to start as root with its sandbox on.
    if ("root".equals(System.getProperty("user.name"))) options.addArguments("--no-sandbox");
    options.setExperimentalOption(
        "prefs", Map.of("credentials_enable_service", false, "autofill.profile_enabled", false));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    var service = new ChromeDriverService.Builder().usingDriverExecutable(driver.toFile()).build();
    return new ChromeDriver(service, options);
  }

  private static Optional<Path> program(String property, String... names) {
    String given = System.getProperty(property, "");
    if (!given.isEmpty()) {
      if (Files.isExecutable(Path.of(given))) return Optional.of(Path.of(given));
      throw new IllegalArgumentException("-D" + property + " names no program: " + given);
    }
    String[] path = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    return Stream.of(names)
        .flatMap(name -> Stream.of(path).map(directory -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
