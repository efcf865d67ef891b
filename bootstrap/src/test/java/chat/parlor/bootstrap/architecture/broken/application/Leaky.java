package chat.parlor.bootstrap.architecture.broken.application;

import chat.parlor.bootstrap.architecture.broken.domain.Impure;
import java.sql.Connection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;

public class Leaky {
  static final Map<String, String> CACHE = new HashMap<>();
  static final AtomicLong IDS = new AtomicLong();
  static final byte[] BYTES = {};
  static final Leaky SHARED = new Leaky();
  static int count;

  Impure inward;
  Logger library;
  Connection sql;
}
