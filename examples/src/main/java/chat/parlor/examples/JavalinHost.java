package chat.parlor.examples;

import chat.parlor.Parlor;
import chat.parlor.http.ParlorHttp;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.routing.Authentication;
import chat.parlor.routing.HttpOptions;
import chat.parlor.web.ParlorWebClient;
import chat.parlor.ws.ParlorWebSocket;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;

/**
 * An application with its own page and sessions, and Parlor at {@code /chat}. Its sign-in believes
 * any name, so it listens on loopback only.
 */
public final class JavalinHost {
  private static final String HOME =
      """
      <!doctype html>
      <title>An application with chat</title>
      <form method="post" action="/sign-in">
        <label>Name <input name="name" required></label> <button>Sign in and chat</button>
      </form>
      <form method="post" action="/sign-out"><button>Sign out</button></form>
      """;

  private JavalinHost() {}

  /** Takes a port, or else listens on 8080. */
  public static void main(String[] args) {
    var app = start(args.length == 0 ? 8080 : Integer.parseInt(args[0]));
    Runtime.getRuntime().addShutdownHook(new Thread(app::stop));
    System.out.println("Open http://127.0.0.1:" + app.port());
  }

  static Javalin start(int port) {
    var parlor = Parlor.builder().storage(JdbiStorage.inMemory()).build();
    return Javalin.create(
            config -> {
              config.routes.get("/", ctx -> ctx.html(HOME));
              config.routes.post("/sign-in", JavalinHost::signIn);
              config.routes.post("/sign-out", JavalinHost::signOut);
              mountChat(config, parlor);
              config.events.serverStopped(parlor::close);
            })
        .start("127.0.0.1", port);
  }

  private static void mountChat(JavalinConfig config, Parlor parlor) {
    Authentication bySession =
        request ->
            request
                .sessionAttribute("user", String.class)
                .map(name -> parlor.users().ensure("app:" + name, name).id());
    var options = HttpOptions.defaults().withPrefix("/chat").withAuthentication(bySession);

    config.registerPlugin(new ParlorHttp(parlor, options));
    config.registerPlugin(new ParlorWebSocket(parlor, options));
    config.registerPlugin(new ParlorWebClient(options));
  }

  private static void signIn(Context ctx) {
    String name = ctx.formParam("name");
    if (name == null || name.isBlank()) throw new BadRequestResponse("Give a name.");
    ctx.req().getSession().invalidate();
    ctx.sessionAttribute("user", name);
    ctx.redirect("/chat/", HttpStatus.SEE_OTHER);
  }

  private static void signOut(Context ctx) {
    ctx.req().getSession().invalidate();
    ctx.redirect("/", HttpStatus.SEE_OTHER);
  }
}
