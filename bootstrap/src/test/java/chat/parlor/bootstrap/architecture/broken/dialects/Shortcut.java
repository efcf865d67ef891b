package chat.parlor.bootstrap.architecture.broken.dialects;

import chat.parlor.bootstrap.architecture.broken.application.storage.Port;
import chat.parlor.bootstrap.architecture.broken.domain.internal.Hidden;

class Shortcut {
  Port port;
  Hidden hidden;
}
