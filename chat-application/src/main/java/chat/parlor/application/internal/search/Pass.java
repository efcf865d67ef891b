package chat.parlor.application.internal.search;

import chat.parlor.application.internal.Snapshots;
import chat.parlor.application.internal.search.Backlog.Reach;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.SearchIndex.Entry;
import chat.parlor.application.storage.SearchIndex.Progress;
import chat.parlor.application.storage.SearchIndex.Update;
import chat.parlor.application.storage.SearchStore;
import chat.parlor.application.storage.SearchStore.Head;
import chat.parlor.application.storage.SearchStore.Revision;
import chat.parlor.application.storage.Span;
import chat.parlor.domain.search.internal.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One bounded step of indexing: reads from one snapshot, then writes to the index. */
final class Pass {
  /** How many messages are read before their length is known. A multiple of every block size. */
  private static final int PORTION = 512;

  private static final long MAX_CHARACTERS = 2_000_000;

  private final SearchIndex index;
  private final Map<Long, Reach> asked;
  private final int blockSize;
  private final List<Update> updates = new ArrayList<>();
  private final Set<Long> unfinished = new HashSet<>();
  private final Set<Long> gone = new HashSet<>();
  private int messages;
  private long characters;

  /** Terms take many times the memory of their text, so they are made only when asked for. */
  private record Unsplit(long seq, long number, String text) implements Entry {
    @Override
    public List<String> terms() {
      return Words.of(text).terms();
    }
  }

  Pass(SearchIndex index, Map<Long, Reach> asked) {
    this.index = index;
    this.asked = asked;
    blockSize = index.blockSize();
  }

  /** A block is written anew each time that it grows, so it grows by no less than this. */
  static int stride(SearchIndex index) {
    return Math.max(1, index.blockSize() / 16);
  }

  /** Returns how many messages it indexed. */
  int run(Snapshots snapshots) {
    var progress = index.progress(asked.keySet());
    int read = snapshots.read(stores -> prepare(stores.search(), progress));
    gone.forEach(index::remove);
    if (!updates.isEmpty()) index.update(updates);
    return read;
  }

  /** Whether there was more to do for the conversation than this pass had room for. */
  boolean leftUnfinished(long conversation) {
    return unfinished.contains(conversation);
  }

  List<Long> updated() {
    return updates.stream().map(Update::conversation).toList();
  }

  private int prepare(SearchStore store, Map<Long, Progress> progress) {
    var heads =
        store.heads(asked.keySet()).stream()
            .collect(Collectors.toMap(Head::conversation, head -> head));
    progress.keySet().stream().filter(known -> !heads.containsKey(known)).forEach(gone::add);
    var revs = new HashMap<Long, Long>();
    progress.forEach((conversation, reached) -> revs.put(conversation, reached.rev()));
    var revisions =
        store.revisionsAfter(revs).stream()
            .sorted(Comparator.comparingLong(Revision::rev))
            .collect(Collectors.groupingBy(Revision::conversation));
    for (long conversation : asked.keySet()) {
      var head = heads.get(conversation);
      if (head == null) continue;
      var from = progress.getOrDefault(conversation, Progress.NONE);
      prepare(store, head, from, revisions.getOrDefault(conversation, List.of()));
    }
    return messages;
  }

  private void prepare(SearchStore store, Head head, Progress from, List<Revision> revisions) {
    long conversation = head.conversation();
    long goal = goal(head, from);
    if (goal == from.seq() && revisions.isEmpty()) return;
    if (!hasRoom()) {
      unfinished.add(conversation);
      return;
    }
    var stale = new HashSet<Span>();
    long rev = head.rev();
    for (var revision : revisions) {
      if (!revision.rewritten() || revision.seq() > from.seq()) continue;
      if (stale.size() * blockSize >= PORTION) {
        rev = revision.rev() - 1;
        break;
      }
      long start = startOfBlock(revision.seq());
      stale.add(new Span(conversation, start, Math.min(from.seq(), start + blockSize - 1)));
    }
    var entries = new TreeMap<Long, Entry>();
    read(store, stale, entries);
    long seq = from.seq();
    while (seq < goal && hasRoom()) {
      long start = startOfBlock(seq + 1);
      seq = Math.min(goal, start + PORTION - 1);
      read(store, List.of(new Span(conversation, start, seq)), entries);
    }
    if (rev < head.rev() || seq < goal) unfinished.add(conversation);
    updates.add(new Update(conversation, from, new Progress(rev, seq), inBlocks(entries.values())));
  }

  /** The seq to index up to. */
  private long goal(Head head, Progress from) {
    int stride = stride(index);
    if (asked.get(head.conversation()) == Reach.THE_REST_TOO
        && head.lastSeq() / stride > from.seq() / stride) {
      return head.lastSeq();
    }
    return Math.max(from.seq(), head.lastSeq() - head.lastSeq() % Backlog.CHUNK);
  }

  private boolean hasRoom() {
    return messages < index.batchSize() && characters < MAX_CHARACTERS;
  }

  private void read(SearchStore store, Collection<Span> spans, Map<Long, Entry> entries) {
    for (var text : store.texts(spans)) {
      entries.put(text.seq(), new Unsplit(text.seq(), text.number(), text.content()));
      messages++;
      characters += text.content().length();
    }
  }

  private List<List<Entry>> inBlocks(Collection<Entry> inOrder) {
    var blocks = new ArrayList<List<Entry>>();
    for (var entry : inOrder) {
      if (entry.seq() == startOfBlock(entry.seq())) blocks.add(new ArrayList<>(blockSize));
      blocks.get(blocks.size() - 1).add(entry);
    }
    return blocks;
  }

  private long startOfBlock(long seq) {
    return seq - (seq - 1) % blockSize;
  }
}
