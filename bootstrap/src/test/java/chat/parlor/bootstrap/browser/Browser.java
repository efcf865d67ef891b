package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.COMPOSER;
import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.field;
import static chat.parlor.bootstrap.browser.Part.link;
import static chat.parlor.bootstrap.browser.Part.message;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.fixture.Polling.within;
import static chat.parlor.bootstrap.fixture.ServerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A person at a browser. Whatever they do or look for, they wait for the page to allow it. */
final class Browser implements AutoCloseable {
  private static final String FIND = Resources.text("find.js");

  private final ChromeDriver driver;
  private final Supplier<URI> server;
  private final List<String> expectedErrors = new ArrayList<>();
  private String signedInAs = "";

  Browser(ChromeDriver driver, Supplier<URI> server) {
    this.driver = driver;
    this.server = server;
    driver.manage().timeouts().scriptTimeout(PATIENCE).pageLoadTimeout(PATIENCE);
    emulate(Display.DESKTOP);
  }

  /** Shows the sign-in screen, with nothing remembered. */
  Browser afresh() {
    devTools(
        "Storage.clearDataForOrigin",
        Map.of("origin", server.get().toString(), "storageTypes", "local_storage"));
    return visit(server.get() + "/");
  }

  /** Shows a user's home screen, having signed in if need be. */
  Browser as(String username) {
    if (!signedInAs.equals(username)) afresh().signIn(username, Stage.PASSWORD);
    go("#/").sees(link("Browse rooms").in(Part.MAIN));
    signedInAs = username;
    return this;
  }

  Browser signIn(String username, String password) {
    return fill("Email or username", username).enter(field("Password"), password);
  }

  Browser visit(String url) {
    signedInAs = "";
    driver.get(url);
    return this;
  }

  Browser reload() {
    driver.navigate().refresh();
    return this;
  }

  /** Goes to a route of the client, such as {@code #/search}. */
  Browser go(String route) {
    script("location.hash = arguments[0]", route);
    return this;
  }

  /** Opens a conversation from the list. */
  Browser open(String title) {
    // Together, as a new message may reorder the list under the pointer.
    return eventually(
        () -> {
          if (all(Part.heading(title)).isEmpty()) one(Part.conversation(title)).click();
          one(Part.heading(title));
        });
  }

  Browser click(Part part) {
    return eventually(() -> one(part).click());
  }

  /** Presses the button of a menu, and chooses from it. */
  Browser choose(Part menu, String item) {
    return click(menu).click(named("menuitem", item));
  }

  Browser onMessage(String text, String action) {
    return choose(button("Message actions").in(message(text)), action);
  }

  Browser fill(String label, String text) {
    return fill(field(label), text);
  }

  /** Types over what a field holds. */
  Browser fill(Part field, String text) {
    return eventually(
        () -> {
          var input = one(field);
          script("arguments[0].focus(); arguments[0].select()", input);
          input.sendKeys(text);
          assertThat(input.getDomProperty("value")).isEqualTo(text);
        });
  }

  Browser enter(Part field, String text) {
    return fill(field, text).press(field, Keys.ENTER);
  }

  Browser say(String text) {
    return enter(COMPOSER, text);
  }

  /** Stands in for the system's file chooser, which no driver can work. */
  Browser attach(Path file) {
    driver.findElement(By.cssSelector("input[type=file]")).sendKeys(file.toString());
    return this;
  }

  Browser press(Part part, CharSequence keys) {
    return eventually(() -> one(part).sendKeys(keys));
  }

  Browser sees(Part... parts) {
    for (var part : parts) eventually(() -> one(part));
    return this;
  }

  Browser seesNo(Part part) {
    return seesExactly(0, part);
  }

  Browser seesExactly(int count, Part part) {
    return eventually(() -> assertThat(all(part)).as("%s", part).hasSize(count));
  }

  /** A property of an element, such as {@code value}, once there is one. */
  String read(Part part, String property) {
    sees(part);
    return one(part).getDomProperty(property);
  }

  String title() {
    return driver.getTitle();
  }

  @SuppressWarnings("unchecked")
  List<WebElement> all(Part part) {
    return (List<WebElement>) script(FIND, part.steps());
  }

  WebElement one(Part part) {
    var found = all(part);
    assertThat(found).as("%s", part).isNotEmpty();
    return found.get(0);
  }

  /** Runs the body of a function in the page, and waits for a promise that it returns. */
  Object script(String body, Object... arguments) {
    return driver.executeScript(body, arguments);
  }

  void devTools(String command, Map<String, Object> parameters) {
    driver.executeCdpCommand(command, parameters);
  }

  /** Tries until no assertion fails, and nothing is drawn anew or covered meanwhile. */
  Browser eventually(ThrowingRunnable attempt) {
    try {
      within(PATIENCE)
          .ignoreExceptionsMatching(
              e ->
                  e instanceof StaleElementReferenceException
                      || e instanceof ElementNotInteractableException)
          .untilAsserted(attempt);
      return this;
    } catch (ConditionTimeoutException e) {
      var page = script("return `${location.href}\\n${document.body.innerText.slice(0, 2000)}`");
      throw new AssertionError(e.getMessage() + "\nThe page shows " + page, e);
    }
  }

  void emulate(Display display) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of(
            "width",
            display.width,
            "height",
            display.height,
            "deviceScaleFactor",
            1,
            "mobile",
            false));
    var scheme = Map.of("name", "prefers-color-scheme", "value", display.scheme);
    devTools("Emulation.setEmulatedMedia", Map.of("features", List.of(scheme)));
  }

  Browser setOffline(boolean offline) {
    expectError("net::ERR_INTERNET_DISCONNECTED");
    devTools("Network.enable", Map.of());
    devTools(
        "Network.emulateNetworkConditions",
        Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    return this;
  }

  /** Allows this test a console error. The browser logs one for each request that is refused. */
  Browser expectError(String text) {
    expectedErrors.add(text);
    return this;
  }

  /** The unexpected console errors since the last call, which include violations of the policy. */
  List<String> takeErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(error -> expectedErrors.stream().noneMatch(error::contains))
        .toList();
  }

  /** Makes the browser ready for the next test, and gives the errors of the last. */
  List<String> reset(boolean failed) {
    if (failed) {
      setOffline(false).visit("about:blank");
      emulate(Display.DESKTOP);
    }
    var errors = takeErrors();
    expectedErrors.clear();
    return errors;
  }

  @Override
  public void close() {
    driver.quit();
  }
}
