package chat.parlor.bootstrap.architecture.broken.bootstrap;

import java.sql.Statement;

class Wiring {
  Statement statement;
}
