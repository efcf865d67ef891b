package chat.parlor.application.internal.search;

import chat.parlor.application.internal.Snapshots;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.SearchIndex.Progress;
import chat.parlor.application.storage.SearchStore.Revision;
import chat.parlor.application.storage.SearchStore.Text;
import chat.parlor.application.storage.Span;
import chat.parlor.domain.search.internal.MessageQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the messages that match, newest first, reading no further back than it must. It reads what
 * the index offers and all that the index has not reached; with no index, that is everything. Each
 * read is short, so a long hunt holds no connection or snapshot.
 */
final class Hunt {
  private static final int FIRST_READ = 512;
  private static final int MAX_READ = 1_024;
  private static final int FIRST_BITE = 32;
  private static final int FIRST_ASK = 128;

  private final Snapshots snapshots;
  private final MessageQuery query;
  private final PriorityQueue<Lead> leads =
      new PriorityQueue<>(Comparator.comparingLong(Lead::newest).reversed());
  private final NavigableMap<Long, Text> matches = new TreeMap<>();
  private final Map<Long, Span> indexed = new HashMap<>();
  private final Set<Span> offered = new HashSet<>();
  private @Nullable SearchIndex index;

  /** What the index has yet to offer is numbered below this. Zero when there is no more. */
  private long frontier;

  /** Matches from this number up have been handed out, or were on an earlier page. */
  private long given;

  private int readSize = FIRST_READ;
  private int askSize = FIRST_ASK;

  /** Messages to read, none numbered above {@code newest}, of which {@code bite} are read next. */
  private record Lead(Span span, long newest, long bite) {
    Span head() {
      long first = Math.max(span.firstSeq(), span.lastSeq() - bite + 1);
      return new Span(span.conversation(), first, span.lastSeq());
    }
  }

  private Hunt(Snapshots snapshots, MessageQuery query, long before) {
    this.snapshots = snapshots;
    this.query = query;
    given = before;
  }

  static Hunt byScan(Snapshots snapshots, MessageQuery query, List<Span> scope, long before) {
    var hunt = new Hunt(snapshots, query, before);
    scope.forEach(span -> hunt.follow(span, Long.MAX_VALUE, FIRST_BITE));
    return hunt;
  }

  /** Tells {@code backlog} where the index is behind: the node that knew may have crashed. */
  static Hunt byIndex(
      Snapshots snapshots,
      MessageQuery query,
      List<Span> scope,
      long before,
      SearchIndex index,
      Backlog backlog) {
    var hunt = new Hunt(snapshots, query, before);
    hunt.index = index;
    var progress = index.progress(scope.stream().map(Span::conversation).toList());
    var revs = new HashMap<Long, Long>();
    for (var span : scope) {
      long conversation = span.conversation();
      var reached = progress.getOrDefault(conversation, Progress.NONE);
      var covered =
          new Span(conversation, span.firstSeq(), Math.min(span.lastSeq(), reached.seq()));
      var tail =
          new Span(conversation, Math.max(span.firstSeq(), reached.seq() + 1), span.lastSeq());
      hunt.follow(tail, Long.MAX_VALUE, FIRST_BITE);
      if (tail.size() >= Backlog.CHUNK) backlog.revised(conversation);
      if (covered.size() > 0) {
        hunt.indexed.put(conversation, covered);
        revs.put(conversation, reached.rev());
      }
    }
    if (revs.isEmpty()) return hunt;
    hunt.frontier = before;
    for (var revision : snapshots.read(stores -> stores.search().revisionsAfter(revs))) {
      backlog.revised(revision.conversation());
      if (revision.rewritten()) hunt.followRevised(revision);
    }
    return hunt;
  }

  /** The next matches, newest first: fewer than {@code count} only when there are no more. */
  List<Text> next(int count) {
    var found = new ArrayList<Text>();
    while (found.size() < count) {
      long unread = leads.isEmpty() ? 0 : leads.element().newest();
      if (!matches.isEmpty() && matches.lastKey() > unread && matches.lastKey() >= frontier) {
        given = matches.lastKey();
        found.add(matches.pollLastEntry().getValue());
      } else if (frontier > unread) {
        ask();
      } else if (!leads.isEmpty()) {
        read();
      } else {
        break;
      }
    }
    return found;
  }

  private void ask() {
    // A block that straddles the frontier is offered again, and each conversation may have one.
    int limit = askSize + Math.min(offered.size(), indexed.size());
    var candidates =
        Objects.requireNonNull(index).find(query.terms(), indexed.values(), frontier, limit);
    for (var candidate : candidates) {
      var span = within(candidate.span());
      if (offered.add(span)) follow(span, candidate.newest(), MAX_READ);
    }
    frontier =
        candidates.size() < limit ? 0 : Math.min(frontier, candidates.get(limit - 1).newest());
    askSize = Math.min(MAX_READ, askSize * 4);
  }

  private void read() {
    var taken = new ArrayList<Lead>();
    for (long size = 0; size < readSize && !leads.isEmpty(); ) {
      var lead = leads.remove();
      taken.add(lead);
      size += lead.head().size();
    }
    readSize = Math.min(MAX_READ, readSize * 2);
    var texts =
        snapshots.read(stores -> stores.search().texts(taken.stream().map(Lead::head).toList()));
    var numbers = new HashMap<Span, Long>();
    for (var text : texts) {
      if (text.number() < given && query.matches(text.content())) matches.put(text.number(), text);
      numbers.put(new Span(text.conversation(), text.seq(), text.seq()), text.number());
    }
    for (var lead : taken) {
      long conversation = lead.span().conversation();
      long first = lead.head().firstSeq();
      // It is missing only if the room has been deleted meanwhile.
      var oldest = numbers.get(new Span(conversation, first, first));
      if (oldest == null) continue;
      var rest = new Span(conversation, lead.span().firstSeq(), first - 1);
      follow(rest, oldest - 1, Math.min(MAX_READ, lead.bite() * 4));
    }
  }

  private void followRevised(Revision revision) {
    var span = within(new Span(revision.conversation(), revision.seq(), revision.seq()));
    follow(span, revision.number(), 1);
  }

  private void follow(Span span, long newest, long bite) {
    if (span.size() > 0) leads.add(new Lead(span, newest, bite));
  }

  /** The part of a span that is in scope, and is not read as a tail anyway. */
  private Span within(Span span) {
    var covered = Objects.requireNonNull(indexed.get(span.conversation()));
    return new Span(
        span.conversation(),
        Math.max(span.firstSeq(), covered.firstSeq()),
        Math.min(span.lastSeq(), covered.lastSeq()));
  }
}
