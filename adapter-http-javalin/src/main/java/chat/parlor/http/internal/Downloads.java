package chat.parlor.http.internal;

import chat.parlor.application.file.FileContent;
import chat.parlor.domain.Refusal;
import chat.parlor.routing.internal.Reply;
import chat.parlor.routing.internal.Request;
import chat.parlor.routing.internal.Routes;
import chat.parlor.routing.internal.Trail;
import chat.parlor.wire.internal.ErrorJson;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Serves files, and never as pages. A download holds none of the web server's threads, and one of
 * its own only while there is something to do, so slow readers hurt nobody.
 */
public final class Downloads {
  private static final int MAX_AT_ONCE = 1_024;
  private static final int THREADS = 16;

  private final Semaphore places = new Semaphore(MAX_AT_ONCE);
  private final ThreadPoolExecutor pool;
  private final Routes routes;

  public Downloads(Routes routes) {
    this.routes = routes;
    // The queue holds one task for each place at most.
    pool =
        new ThreadPoolExecutor(
            THREADS, THREADS, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Downloads::thread);
    pool.allowCoreThreadTimeOut(true);
  }

  /** Adds a {@code GET} of the API that needs no token, and answers with a file. */
  public void add(String path, Function<Request, FileContent> file) {
    routes.streamed(path, (ctx, request) -> serve(ctx, () -> file.apply(request.get())));
  }

  private void serve(Context ctx, Supplier<FileContent> file) {
    ctx.future(
        () -> {
          if (!places.tryAcquire()) return answer(ctx, replyTo(overloaded()));
          return CompletableFuture.completedFuture(file)
              .thenComposeAsync(wanted -> start(ctx, wanted), poolFor(ctx))
              .whenComplete((sent, failure) -> places.release());
        });
  }

  /** Cuts off what is under way, and waits a little for the threads to end. */
  public void close() {
    pool.shutdownNow();
    try {
      pool.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The pool, but with the request's id in whatever is logged there. */
  private Executor poolFor(Context ctx) {
    var trail = Trail.of(ctx);
    return work -> pool.execute(() -> trail.run(work));
  }

  private CompletableFuture<Boolean> start(Context ctx, Supplier<FileContent> file) {
    try {
      return send(ctx, file.get());
    } catch (RuntimeException fault) {
      return answer(ctx, replyTo(fault));
    }
  }

  private CompletableFuture<Boolean> send(Context ctx, FileContent file) {
    var asked = ByteRange.parse(ctx.header("Range"), file.size());
    var range = asked.orElse(new ByteRange(0, file.size()));
    if (range.length() == 0) return answer(ctx, pastTheEnd(range, file.size()));
    boolean isHead = ctx.method().equals(HandlerType.HEAD);
    // Opened before any header is set, so that a refusal goes out as one.
    var bytes = file.open(range.offset(), isHead ? 0 : range.length());

    ctx.status(asked.isPresent() ? HttpStatus.PARTIAL_CONTENT : HttpStatus.OK);
    if (asked.isPresent()) ctx.header("Content-Range", range.within(file.size()));
    ctx.res().setContentType(file.contentType());
    ctx.res().setContentLengthLong(range.length());
    ctx.header("Accept-Ranges", "bytes")
        .header("Cache-Control", "private, max-age=900")
        .header("Content-Disposition", file.contentDisposition())
        .header("Content-Security-Policy", "sandbox; default-src 'none'")
        .header("X-Content-Type-Options", "nosniff");
    return isHead
        ? CompletableFuture.completedFuture(true)
        : Pump.start(bytes, ctx.res(), poolFor(ctx));
  }

  private Reply replyTo(RuntimeException fault) {
    return routes.replyTo(fault, "A download");
  }

  private static CompletableFuture<Boolean> answer(Context ctx, Reply reply) {
    reply.writeTo(ctx);
    return CompletableFuture.completedFuture(true);
  }

  private static Reply pastTheEnd(ByteRange range, long size) {
    var error =
        new ErrorJson(
            "Ask for a range within the file's " + size + " bytes.", "invalid_range", Map.of());
    return Reply.json(HttpStatus.RANGE_NOT_SATISFIABLE, error)
        .withHeader("Content-Range", range.within(size));
  }

  private static Refusal overloaded() {
    return Refusal.of(
        Refusal.Kind.UNAVAILABLE, "overloaded", "Too many downloads are under way. Try again.");
  }

  private static Thread thread(Runnable work) {
    var thread = new Thread(null, work, "parlor-downloads", 0, false);
    thread.setDaemon(true);
    return thread;
  }
}
