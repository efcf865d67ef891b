package chat.parlor.dialects.internal.chatx;

import chat.parlor.Parlor;
import chat.parlor.application.limit.Limit;
import chat.parlor.dialects.internal.DialectApi;
import chat.parlor.routing.OpenApi;
import chat.parlor.routing.Routes;
import chat.parlor.wire.HttpError;
import java.util.List;
import java.util.Optional;

/** ChatX: its routes, and the rate limit of each. */
public record ChatxApi(String base) implements DialectApi {
  private static final List<String> FILES = List.of("base", "user");

  @Override
  public String title() {
    return "ChatX API";
  }

  @Override
  public OpenApi document() {
    return new OpenApi(this, "/chat/parlor/dialects/chatx/", FILES);
  }

  @Override
  public void addTo(Routes routes, Parlor parlor) {
    UserRoutes.addTo(routes);
  }

  @Override
  public Object errorBody(HttpError error) {
    return ProblemJson.of(error);
  }

  @Override
  public Optional<Limit> limit(String route) {
    return Optional.of(Limit.GENERAL);
  }
}
