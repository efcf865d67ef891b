package chat.parlor.jdbi.internal.sql;

/** The databases that Parlor runs on. Most SQL is the same for both. */
public enum Dialect {
  H2,
  POSTGRESQL
}
