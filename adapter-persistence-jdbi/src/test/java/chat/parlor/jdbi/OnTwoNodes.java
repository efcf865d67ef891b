package chat.parlor.jdbi;

import org.junit.jupiter.api.AfterEach;

/** Two Parlors that share PostgreSQL and nothing else. */
abstract class OnTwoNodes {
  final Nodes nodes = new Nodes(builder -> builder);
  final Chat one = nodes.one;
  final Chat other = nodes.other;

  @AfterEach
  void stop() {
    nodes.close();
  }
}
