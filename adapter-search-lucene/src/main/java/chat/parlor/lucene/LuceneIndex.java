package chat.parlor.lucene;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherFactory;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * An open index. It starts no thread, and searches read mapped memory, which unlike a file channel
 * survives an interrupt. What a crash loses since the last save is simply indexed again.
 */
final class LuceneIndex implements SearchIndex {
  private static final long SAVE_NANOS = Duration.ofMinutes(1).toNanos();

  private final Directory directory;
  private final IndexWriter writer;
  private final SearcherManager searchers;
  private final Seals seals;
  private final NavigableMap<Long, Progress> progress = new ConcurrentSkipListMap<>();
  private final Terms terms = new Terms();
  private long savedAt = System.nanoTime();
  private boolean unsaved;

  /** Set while a change is under way, and left set if it fails: half of one is never saved. */
  private boolean torn;

  private interface Change {
    void make() throws IOException;
  }

  private interface Reading<T> {
    T from(IndexSearcher searcher) throws IOException;
  }

  private LuceneIndex(Directory directory, IndexWriter writer, Seals seals) throws IOException {
    this.directory = directory;
    this.writer = writer;
    this.seals = seals;
    searchers = new SearcherManager(writer, new Uncached());
    progress.putAll(read(searcher -> Documents.readProgress(searcher.getIndexReader())));
  }

  static SearchIndex open(Path path, Seals seals) {
    Directory directory = null;
    IndexWriter writer = null;
    try {
      directory = new MMapDirectory(path);
      writer = IndexFiles.openWriter(directory, seals);
      return new LuceneIndex(directory, writer, seals);
    } catch (IOException | RuntimeException failure) {
      IOUtils.closeWhileHandlingException(writer, directory);
      throw new IllegalStateException("Cannot open the search index in " + path + ".", failure);
    }
  }

  @Override
  public int blockSize() {
    return 1;
  }

  /** Each update writes a segment, whose cost is in its distinct terms. */
  @Override
  public int batchSize() {
    return 16_384;
  }

  @Override
  public List<Long> conversationsAfter(long number, int limit) {
    return progress.tailMap(number, false).keySet().stream().limit(limit).toList();
  }

  @Override
  public Map<Long, Progress> progress(Collection<Long> conversations) {
    var found = new HashMap<Long, Progress>();
    for (long conversation : conversations) {
      var reached = progress.get(conversation);
      if (reached != null) found.put(conversation, reached);
    }
    return found;
  }

  @Override
  public void update(List<Update> updates) {
    var current =
        updates.stream()
            .filter(
                one -> one.from().equals(progress.getOrDefault(one.conversation(), Progress.NONE)))
            .toList();
    change(
        () -> {
          for (var update : current) write(update);
        });
    current.forEach(update -> progress.put(update.conversation(), update.to()));
  }

  @Override
  public void remove(long conversation) {
    progress.remove(conversation);
    change(() -> writer.deleteDocuments(Documents.ofConversation(conversation)));
  }

  @Override
  public List<Candidate> find(
      List<String> prefixes, Collection<Span> scope, long before, int limit) {
    return read(searcher -> new Newest(scope, before, limit).find(searcher, prefixes));
  }

  @Override
  public void close() {
    try (directory;
        writer;
        searchers) {
      if (unsaved && !torn) IndexFiles.save(writer, seals);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void write(Update update) throws IOException {
    long conversation = update.conversation();
    for (var block : update.blocks()) {
      for (var entry : block) {
        if (entry.seq() <= update.from().seq()) {
          writer.deleteDocuments(Documents.ofMessage(conversation, entry.seq()));
        }
        writer.addDocument(Documents.message(conversation, entry, terms));
      }
    }
    writer.updateDocument(
        Documents.ofProgress(conversation), Documents.progress(conversation, update.to()));
  }

  private void change(Change change) {
    try {
      torn = true;
      change.make();
      searchers.maybeRefreshBlocking();
      unsaved = System.nanoTime() - savedAt < SAVE_NANOS;
      if (!unsaved) {
        IndexFiles.save(writer, seals);
        savedAt = System.nanoTime();
      }
      torn = false;
    } catch (IOException | RuntimeException failure) {
      throw new IllegalStateException("Cannot write the search index.", failure);
    }
  }

  private <T> T read(Reading<T> reading) {
    try {
      var searcher = searchers.acquire();
      try {
        return reading.from(searcher);
      } finally {
        searchers.release(searcher);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Lucene's default cache of queries is shared by the whole JVM. */
  private static final class Uncached extends SearcherFactory {
    @Override
    public IndexSearcher newSearcher(IndexReader reader, @Nullable IndexReader previous) {
      var searcher = new IndexSearcher(reader);
      searcher.setQueryCache(null);
      return searcher;
    }
  }
}
