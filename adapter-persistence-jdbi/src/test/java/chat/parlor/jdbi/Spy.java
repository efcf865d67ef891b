package chat.parlor.jdbi;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;

/** A real data source, with a test standing between Parlor and the calls on its connections. */
final class Spy {
  private Spy() {}

  /** Runs before a call, or fails it by throwing. */
  interface Hook {
    void before(String method, Connection real) throws SQLException;
  }

  static DataSource on(DataSource real, Hook hook) {
    return proxy(
        DataSource.class,
        real,
        method -> {},
        result ->
            result instanceof Connection connection
                ? proxy(
                    Connection.class,
                    connection,
                    method -> hook.before(method, connection),
                    same -> same)
                : result);
  }

  private interface Before {
    void call(String method) throws SQLException;
  }

  private static <T> T proxy(Class<T> type, T real, Before before, UnaryOperator<Object> after) {
    return type.cast(
        Proxy.newProxyInstance(
            Spy.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              before.call(method.getName());
              try {
                return after.apply(method.invoke(real, arguments));
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            }));
  }
}
