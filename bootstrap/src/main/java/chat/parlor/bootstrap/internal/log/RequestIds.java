package chat.parlor.bootstrap.internal.log;

import chat.parlor.routing.internal.Trail;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/**
 * Gives each request an id, puts it in the answer, and in the log while the handlers within run. It
 * belongs inside any handler that may go on with a request on another thread.
 */
public final class RequestIds extends Handler.Wrapper {
  static final String MDC_KEY = "request_id";

  private static final String HEADER = "X-Request-Id";
  private static final String ID = RequestIds.class.getName();
  private static final Pattern SANE = Pattern.compile("[A-Za-z0-9._:=+/-]{1,128}");

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    mark(request, response);
    String outer = swap(idOf(request));
    try {
      return super.handle(request, response, callback);
    } finally {
      swap(outer);
    }
  }

  /** Puts the request's id in its answer, and gives its trail. */
  public static Trail mark(Request request, Response response) {
    response.getHeaders().put(HEADER, idOf(request));
    return trailOf(request);
  }

  static Trail trailOf(Request request) {
    if (request.getAttribute(Trail.ATTRIBUTE) instanceof Trail trail) return trail;
    String id = idOf(request);
    var trail = new Trail(work -> runAs(id, work));
    request.setAttribute(Trail.ATTRIBUTE, trail);
    return trail;
  }

  private static String idOf(Request request) {
    if (request.getAttribute(ID) instanceof String known) return known;
    String given = request.getHeaders().get(HEADER);
    String id =
        given != null && SANE.matcher(given).matches()
            ? given
            : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    request.setAttribute(ID, id);
    return id;
  }

  private static void runAs(String id, Runnable work) {
    String outer = swap(id);
    try {
      work.run();
    } finally {
      swap(outer);
    }
  }

  /** Gives the id that the thread had: one socket's thread may take up another's work. */
  private static @Nullable String swap(@Nullable String id) {
    String outer = MDC.get(MDC_KEY);
    if (id == null) {
      MDC.remove(MDC_KEY);
    } else {
      MDC.put(MDC_KEY, id);
    }
    return outer;
  }
}
