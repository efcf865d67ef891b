package chat.parlor.dialects.internal;

import chat.parlor.Parlor;
import chat.parlor.routing.internal.Api;
import chat.parlor.routing.internal.OpenApi;
import chat.parlor.routing.internal.Routes;

/** One dialect: its errors and rate limits, its routes, and its document. */
public interface DialectApi extends Api {
  /** The title of its page of documentation. */
  String title();

  OpenApi document();

  /** Of two routes that fit a path, the one that is added first takes it. */
  void addTo(Routes routes, Parlor parlor);
}
