package chat.parlor.jdbi.internal.database;

import chat.parlor.application.storage.StorageException;
import chat.parlor.application.storage.StorageException.Reason;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * Translates the drivers' exceptions. None is kept as a cause: they quote the rows and arguments of
 * the statement that failed, and would carry message text into logs.
 */
final class Failures {
  /** The SQL state classes for bad data, broken constraints and lost races. */
  private static final Set<String> FAULTS_OF_ONE_COMMAND = Set.of("22", "23", "40");

  private Failures() {}

  static StorageException unavailable(String message) {
    return new StorageException(Reason.UNAVAILABLE, message);
  }

  /** No user's text has been sent yet, so the driver's own words are safe to repeat. */
  static StorageException cannotOpen(Throwable failure) {
    var cause = Objects.requireNonNullElse(sqlCause(failure), failure);
    return unavailable("Cannot open the database: " + firstLine(cause));
  }

  /**
   * What to throw for a failure after which nothing was stored. Others' exceptions pass as they
   * are.
   */
  static RuntimeException translate(Exception failure) {
    if (failure instanceof RuntimeException other
        && !(other instanceof JdbiException)
        && sqlCause(other) == null) {
      return other;
    }
    var cause = sqlCause(failure);
    String state = cause == null ? "" : Objects.requireNonNullElse(cause.getSQLState(), "");
    boolean rejected =
        cause == null
            || (state.length() >= 2 && FAULTS_OF_ONE_COMMAND.contains(state.substring(0, 2)));
    var translated =
        rejected
            ? new IllegalStateException("A statement failed: " + describe(failure))
            : unavailable("The database failed: " + describe(failure));
    translated.setStackTrace(failure.getStackTrace());
    return translated;
  }

  /**
   * What to throw when a backup or a restore fails. The operator gets the driver's own words where
   * those are about the connection, rights or space, and so quote no row.
   */
  static RuntimeException ofLongWork(Exception failure) {
    var cause = sqlCause(failure);
    if (cause == null) return translate(failure);
    String state = Objects.requireNonNullElse(cause.getSQLState(), "");
    boolean quotesNobody = state.matches("(08|25|28|2B|3F|53|55|57)...|42501");
    return unavailable(
        "The database failed: " + (quotesNobody ? firstLine(cause) : describe(failure)));
  }

  static StorageException outcomeUnknown(Throwable failure) {
    return new StorageException(
        Reason.OUTCOME_UNKNOWN, "The database did not confirm a commit: " + describe(failure));
  }

  private static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  private static String describe(Throwable failure) {
    var cause = sqlCause(failure);
    if (cause == null) return failure.getClass().getSimpleName();
    Throwable root = cause;
    while (root.getCause() != null) root = root.getCause();
    // What the operating system says, such as that the disk is full, quotes nobody.
    String detail = root instanceof IOException ? root.toString() : root.getClass().getSimpleName();
    return detail + " (SQL state " + cause.getSQLState() + ")";
  }

  private static @Nullable SQLException sqlCause(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql) return sql;
    }
    return null;
  }
}
