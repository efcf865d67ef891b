package chat.parlor.bootstrap.architecture.broken.http;

import chat.parlor.bootstrap.architecture.broken.domain.internal.Hidden;
import chat.parlor.bootstrap.architecture.broken.ws.OtherAdapter;
import org.jdbi.v3.core.Jdbi;

class Nosy {
  OtherAdapter otherAdapter;
  Hidden hidden;
  Jdbi jdbi;
}
