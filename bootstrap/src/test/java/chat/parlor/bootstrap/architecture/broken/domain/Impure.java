package chat.parlor.bootstrap.architecture.broken.domain;

import chat.parlor.bootstrap.architecture.broken.application.Leaky;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

public class Impure {
  Leaky outward;
  Path file;
  Clock clock;
  Thread thread;
  Executor pool;
  Instant now = Instant.now();
  Supplier<UUID> ids = UUID::randomUUID;
}
