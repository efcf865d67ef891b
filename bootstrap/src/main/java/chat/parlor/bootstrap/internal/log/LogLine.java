package chat.parlor.bootstrap.internal.log;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/**
 * One entry of the log. Nothing in it is escaped yet.
 *
 * @param fields what the message says, for a program to read
 * @param stack the lines of a stack trace
 */
record LogLine(
    Instant time,
    String level,
    String thread,
    String logger,
    @Nullable String requestId,
    String message,
    List<KeyValuePair> fields,
    List<String> stack) {}
