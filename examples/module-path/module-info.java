/** HelloRoom as a named module. */
module chat.parlor.examples {
  requires chat.parlor;
  requires chat.parlor.domain;
  requires chat.parlor.jdbi;

  // JDBI needs these, and as an automatic module it cannot ask for them.
  requires io.leangen.geantyref;
  requires java.sql;
  requires org.slf4j;
}
