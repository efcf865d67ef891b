package chat.parlor.ws;

import static org.awaitility.Awaitility.await;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcConnectionPool;

/** In-memory H2 whose commits can be held up, as a slow disk would. */
final class HoldableDatabase implements AutoCloseable {
  private final JdbcConnectionPool pool =
      JdbcConnectionPool.create("jdbc:h2:mem:" + UUID.randomUUID(), "", "");
  private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

  DataSource source() {
    return holdable(DataSource.class, pool);
  }

  void hold() {
    gate = new CompletableFuture<>();
  }

  void awaitHeldCommit() {
    await().until(() -> gate.getNumberOfDependents() > 0);
  }

  void release() {
    gate.complete(null);
  }

  @Override
  public void close() {
    pool.dispose();
  }

  private <T> T holdable(Class<T> type, T real) {
    return type.cast(
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getName().equals("commit")) gate.join();
              try {
                Object result = method.invoke(real, arguments);
                return type == DataSource.class && result instanceof Connection made
                    ? holdable(Connection.class, made)
                    : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }
}
