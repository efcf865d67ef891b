package chat.parlor.http.internal;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Copies a stream to a response as fast as the client takes it, with no thread while it waits. */
final class Pump implements WriteListener {
  private final InputStream source;
  private final ServletOutputStream sink;
  private final Executor executor;
  private final byte[] buffer = new byte[32 * 1024];
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private Pump(InputStream source, ServletOutputStream sink, Executor executor) {
    this.source = source;
    this.sink = sink;
    this.executor = executor;
  }

  /**
   * Starts, and closes the source in the end. The future says whether all of it went out. If not,
   * the body falls short of its declared length, and the server drops the connection.
   */
  static CompletableFuture<Boolean> start(
      InputStream source, HttpServletResponse response, Executor executor) {
    try {
      var pump = new Pump(source, response.getOutputStream(), executor);
      pump.sink.setWriteListener(pump);
      return pump.ended;
    } catch (IOException | IllegalStateException gone) {
      close(source);
      return CompletableFuture.completedFuture(false);
    }
  }

  @Override
  public void onWritePossible() {
    // Reading may wait for a disk or for S3, which a thread of the web server must not.
    executor.execute(this::copy);
  }

  @Override
  public void onError(Throwable failure) {
    end(false);
  }

  private void copy() {
    try {
      while (!ended.isDone() && sink.isReady()) {
        int count = source.read(buffer);
        if (count < 0) {
          end(true);
        } else if (!ended.isDone()) {
          sink.write(buffer, 0, count);
        }
      }
    } catch (IOException | RuntimeException failure) {
      end(false);
    }
  }

  private void end(boolean isWhole) {
    close(source);
    ended.complete(isWhole);
  }

  private static void close(InputStream source) {
    try {
      source.close();
    } catch (IOException e) {
      // It was only read, so nothing is lost.
    }
  }
}
