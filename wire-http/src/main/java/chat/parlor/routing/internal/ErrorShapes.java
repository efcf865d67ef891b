package chat.parlor.routing.internal;

import chat.parlor.wire.internal.Json;
import io.javalin.config.JavalinState;
import io.javalin.config.Key;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The APIs on one Javalin, for a server that refuses a request before any route sees it, as when it
 * is overloaded.
 */
public final class ErrorShapes {
  private static final Key<ErrorShapes> KEY = new Key<>(ErrorShapes.class.getName());

  private final Map<String, Api> byBase = new ConcurrentHashMap<>();

  private ErrorShapes() {}

  /** This Javalin's, which learns of each API as its plugin starts. */
  public static ErrorShapes of(JavalinState javalin) {
    javalin.appDataManager.registerIfAbsent(KEY, new ErrorShapes());
    return javalin.appDataManager.get(KEY);
  }

  /**
   * The JSON of an error, in the shape of the API that has this path, or else of the native one.
   */
  public byte[] body(String path, HttpError error) {
    for (var api : byBase.entrySet()) {
      if (path.startsWith(api.getKey() + "/")) return Json.write(api.getValue().errorBody(error));
    }
    return Json.write(error.body());
  }

  void add(String base, Api api) {
    byBase.put(base, api);
  }
}
