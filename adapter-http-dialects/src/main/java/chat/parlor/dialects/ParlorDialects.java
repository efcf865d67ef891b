package chat.parlor.dialects;

import chat.parlor.Parlor;
import chat.parlor.dialects.internal.DialectApi;
import chat.parlor.dialects.internal.chatx.ChatxApi;
import chat.parlor.dialects.internal.lair.LairApi;
import chat.parlor.dialects.internal.messenger.MessengerApi;
import chat.parlor.routing.HttpOptions;
import chat.parlor.routing.internal.DocsRoutes;
import chat.parlor.routing.internal.Routes;
import io.javalin.config.JavalinState;
import io.javalin.plugin.Plugin;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;

/**
 * Serves a {@link Parlor} through the APIs of other chat products, each under its {@linkplain
 * Dialect#path() path}, with its own {@code /docs}, {@code /openapi.yaml} and {@code /openapi.json}
 * there.
 *
 * <pre>{@code
 * config.registerPlugin(new ParlorDialects(parlor, Set.of(Dialect.CHATX)));
 * }</pre>
 *
 * <p>It changes nothing server-wide, and never closes the {@code Parlor}.
 */
public final class ParlorDialects extends Plugin<Void> {
  private final Parlor parlor;
  private final Set<Dialect> dialects;
  private final HttpOptions options;

  /** Serves with the {@linkplain HttpOptions#defaults() default options}. */
  public ParlorDialects(Parlor parlor, Collection<Dialect> dialects) {
    this(parlor, dialects, HttpOptions.defaults());
  }

  /** Serves with these options. Give the same to every plugin. */
  public ParlorDialects(Parlor parlor, Collection<Dialect> dialects, HttpOptions options) {
    this.parlor = Objects.requireNonNull(parlor, "parlor");
    this.dialects = Set.copyOf(dialects);
    this.options = Objects.requireNonNull(options, "options");
  }

  @Override
  public void onStart(JavalinState state) {
    for (var dialect : dialects) {
      var api = apiOf(dialect);
      var routes = new Routes(state, parlor, options, api);
      api.addTo(routes, parlor);
      new DocsRoutes(api.base(), api.title(), api.document()).addTo(routes);
    }
  }

  private static DialectApi apiOf(Dialect dialect) {
    return switch (dialect) {
      case CHATX -> new ChatxApi(dialect.path());
      case LAIR -> new LairApi(dialect.path());
      case MESSENGER -> new MessengerApi(dialect.path());
    };
  }
}
