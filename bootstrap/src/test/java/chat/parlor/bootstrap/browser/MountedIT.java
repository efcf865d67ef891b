package chat.parlor.bootstrap.browser;

import static chat.parlor.bootstrap.browser.Part.button;
import static chat.parlor.bootstrap.browser.Part.field;
import static chat.parlor.bootstrap.browser.Part.heading;
import static chat.parlor.bootstrap.browser.Part.mark;
import static chat.parlor.bootstrap.browser.Part.message;
import static chat.parlor.bootstrap.browser.Part.named;
import static chat.parlor.bootstrap.browser.Part.text;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.file.FileOptions;
import chat.parlor.http.ParlorHttp;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.routing.Authentication;
import chat.parlor.routing.HttpOptions;
import chat.parlor.web.ParlorWebClient;
import chat.parlor.ws.ParlorWebSocket;
import io.javalin.Javalin;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@BrowserTests
class MountedIT {
  @Test
  void aHostsUsersChatUnderItsPrefixWithItsCookie(Stage stage, @TempDir Path folder)
      throws IOException {
    Path picture = folder.resolve("square.png");
    ImageIO.write(new BufferedImage(48, 48, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
    var files = FileOptions.in(folder.resolve("files"));
    try (var parlor = Parlor.builder().storage(JdbiStorage.inMemory()).files(files).build()) {
      var room = parlor.as(parlor.users().ensure("ada", "ada").id()).rooms().create("ours").id();
      parlor.as(parlor.users().ensure("bob", "bob").id()).rooms().join(room);
      var host = host(parlor, stage.otherSite());
      String url = "http://127.0.0.1:" + host.port();
      try {
        var ada = stage.first().visit(url + "/enter/ada").open("ours").sees(button("Attach files"));
        ada.attach(picture).sees(text("square.png").in(named("list", "Files to send"))).say("Look");
        var shown = mark("square.png").in(message("Look"));
        ada.eventually(() -> assertThat(ada.read(shown, "naturalWidth")).isEqualTo("48"));

        var bob = stage.second().visit(url + "/enter/bob").open("ours");
        bob.visit(stage.otherSite() + "/?server=" + url + "/chat&room=" + room);
        bob.sees(text("online").in(named("list", "Heard"))).enter(field("Say"), "From afar");
        ada.sees(message("From afar"));

        ada.expectError("401").visit(url + "/leave").sees(heading("You are not signed in"));
      } finally {
        stage.first().visit("about:blank");
        stage.second().visit("about:blank");
        host.stop();
      }
    }
  }

  private static Javalin host(Parlor parlor, URI friend) {
    Authentication bySession =
        request ->
            request
                .sessionAttribute("user", String.class)
                .map(name -> parlor.users().ensure(name, name).id());
    var options =
        HttpOptions.defaults()
            .withPrefix("/chat")
            .withAuthentication(bySession)
            .withCorsOrigins(List.of(friend.toString()));
    return Javalin.create(
            config -> {
              config.routes.get(
                  "/enter/{name}",
                  ctx -> {
                    ctx.sessionAttribute("user", ctx.pathParam("name"));
                    ctx.redirect("/chat");
                  });
              config.routes.get(
                  "/leave",
                  ctx -> {
                    ctx.req().getSession().invalidate();
                    ctx.redirect("/chat");
                  });
              config.registerPlugin(new ParlorHttp(parlor, options));
              config.registerPlugin(new ParlorWebSocket(parlor, options));
              config.registerPlugin(new ParlorWebClient(options));
            })
        .start("127.0.0.1", 0);
  }
}
