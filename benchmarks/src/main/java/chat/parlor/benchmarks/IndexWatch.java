package chat.parlor.benchmarks;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.SearchIndex.Progress;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Stands between a Parlor and its search index, to learn when the index has caught up. */
final class IndexWatch implements SearchIndex.Source {
  /** What an index may leave to scanning while a conversation is busy. */
  private static final int TAIL = 256;

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final SearchIndex.Source source;
  private final CompletableFuture<SearchIndex> opened = new CompletableFuture<>();

  IndexWatch(SearchIndex.Source source) {
    this.source = source;
  }

  @Override
  public SearchIndex open(SearchIndex.Seals seals) {
    var index = source.open(seals);
    opened.complete(index);
    return index;
  }

  /** Waits until each conversation, given by its number, is indexed up to about this seq. */
  void await(Map<Long, Long> lastSeqs) {
    var index = Waiting.on(opened, PATIENCE, "the search index");
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!hasReached(index.progress(lastSeqs.keySet()), lastSeqs)) {
      if (System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("The search index did not catch up.");
      }
      Waiting.pause(Duration.ofMillis(200));
    }
  }

  private static boolean hasReached(Map<Long, Progress> progress, Map<Long, Long> lastSeqs) {
    return lastSeqs.entrySet().stream()
        .allMatch(
            last ->
                last.getValue() - progress.getOrDefault(last.getKey(), Progress.NONE).seq() < TAIL);
  }
}
