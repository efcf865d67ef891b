package chat.parlor.routing.internal;

import io.javalin.http.Context;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Ties what is done for one request, on any thread, to what its server logs and counts of it. A
 * server that wants this puts one in each request's {@link #ATTRIBUTE}. It holds nothing of the
 * request, so a socket can keep it.
 */
public final class Trail {
  /** The name of the request attribute. */
  public static final String ATTRIBUTE = Trail.class.getName();

  private final Executor scope;
  private volatile @Nullable String refusal;

  /** {@code scope} runs a task at once, on the calling thread, with the request's id in the log. */
  public Trail(Executor scope) {
    this.scope = scope;
  }

  /** This request's, or one that leads nowhere if the server has put none. */
  public static Trail of(Context ctx) {
    Object attribute = ctx.attribute(ATTRIBUTE);
    return attribute instanceof Trail trail ? trail : new Trail(Runnable::run);
  }

  /** Runs the work now, so that whatever it logs names the request. */
  public void run(Runnable work) {
    scope.execute(work);
  }

  /** Notes the code of the error that the request is answered with. */
  public void refused(String code) {
    refusal = code;
  }

  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }
}
