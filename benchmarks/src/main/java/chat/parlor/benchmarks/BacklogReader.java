package chat.parlor.benchmarks;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** Times each kind of read on one backlog, and checks every answer. */
final class BacklogReader {
  private static final int PAGE = 50;

  /** What a returning client asks for. */
  enum Read {
    HISTORY("History page"),
    HISTORY_BEFORE("History page from the middle, by `before`"),
    CONVERSATIONS("Conversation list"),
    UNREAD("Unread counts"),
    SYNC("Empty catch-up, `sync`"),
    CHANGES("Empty catch-up, `changes`");

    final String title;

    Read(String title) {
      this.title = title;
    }
  }

  private final String name;
  private final Backlog backlog;
  private final Api reader;
  private final Api bystander;
  private final String room;
  private final long rev;
  private final int middle;
  private final String middleTime;
  private long edits;

  BacklogReader(Server server, Backlog backlog) {
    name = server.name();
    this.backlog = backlog;
    reader = new Api(server, Api.signIn(server, Backlog.READER));
    bystander = new Api(server, Api.signIn(server, Backlog.BYSTANDER));
    room = "/conversations/" + backlog.room();
    rev = reader.get(room).body().required("rev").asLong();
    middle = backlog.messages() / 2;
    var found = reader.get(room + "/messages?limit=1&before_seq=" + (middle + 1));
    middleTime = found.expect("/0/seq", middle).body().at("/0/created_at").asText();
  }

  /** Does the reads in turn for a time, and gives the median milliseconds of each. */
  Map<Read, Double> round(String phase, Duration length) {
    var times = new EnumMap<Read, Histogram>(Read.class);
    long end = System.nanoTime() + length.toNanos();
    do {
      for (var read : Read.values()) {
        writeElsewhere();
        times.computeIfAbsent(read, same -> new Histogram(3)).recordValue(ask(read).nanos());
      }
    } while (System.nanoTime() - end < 0);
    var medians = new EnumMap<Read, Double>(Read.class);
    var report = new StringBuilder(name + " " + phase + ":");
    times.forEach(
        (read, nanos) -> {
          double millis = nanos.getValueAtPercentile(50) / 1e6;
          medians.put(read, millis);
          report.append(
              String.format(
                  Locale.ROOT, " %s %.2f ms (%d calls)", read, millis, nanos.getTotalCount()));
        });
    Progress.say(report.toString());
    return medians;
  }

  /** H2 answers a repeated query from memory while its tables stand still, as no busy one's do. */
  private void writeElsewhere() {
    edits++;
    bystander.call("PATCH", "/messages/" + backlog.aside(), "{\"content\":\"" + edits + "\"}");
  }

  private Api.Answer ask(Read read) {
    int all = backlog.messages();
    return switch (read) {
      case HISTORY -> page("", all);
      case HISTORY_BEFORE -> page("?before=" + middleTime, middle - 1);
      case CONVERSATIONS ->
          reader
              .get("/conversations")
              .expectItems("", 1)
              .expect("/0/unread_count", all)
              .expect("/0/last_message/seq", all);
      case UNREAD -> reader.get("/rooms/unread-counts").expectItems("", 1).expect("/0/count", all);
      case SYNC -> reader.get("/sync").expect("/revs/" + backlog.room(), rev);
      case CHANGES ->
          reader
              .get(room + "/changes?since=" + rev)
              .expectItems("/messages", 0)
              .expectItems("/members", 0)
              .expect("/rev", rev)
              .expect("/more", false);
    };
  }

  private Api.Answer page(String query, int newest) {
    return reader
        .get(room + "/messages" + query)
        .expectItems("", PAGE)
        .expect("/0/seq", newest)
        .expect("/0/content", Frames.CONTENT)
        .expect("/" + (PAGE - 1) + "/seq", newest - PAGE + 1);
  }
}
