package chat.parlor.application.internal.search;

import chat.parlor.application.internal.Outages;
import chat.parlor.application.internal.Snapshots;
import chat.parlor.application.internal.write.Writer;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Span;
import chat.parlor.application.storage.StorageException;
import chat.parlor.domain.Refusal;
import chat.parlor.domain.search.internal.MessageQuery;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One Parlor's search index, if it has one, and the choice between that and a scan. */
public final class Indexing {
  private final Snapshots snapshots;
  private final Outages outages;
  private final Backlog backlog;
  private final Optional<Indexer> indexer;

  public Indexing(
      Optional<SearchIndex.Source> source,
      Snapshots snapshots,
      Writer writer,
      Outages outages,
      Backlog backlog) {
    this.snapshots = snapshots;
    this.outages = outages;
    this.backlog = backlog;
    var seals = new StoredSeals(snapshots, writer);
    indexer = source.map(present -> new Indexer(present, snapshots, seals, backlog));
  }

  public void start() {
    indexer.ifPresent(Indexer::start);
  }

  /** Closes the index, which may need the writer. Later searches scan. */
  public void stop() {
    indexer.ifPresent(Indexer::stop);
  }

  /** Runs {@code work} on a hunt. If the index fails, it runs again on a scan. */
  <T> T hunt(MessageQuery query, List<Span> scope, long before, Function<Hunt, T> work) {
    var index = indexer.flatMap(Indexer::index);
    if (index.isPresent()) {
      try {
        return work.apply(Hunt.byIndex(snapshots, query, scope, before, index.get(), backlog));
      } catch (Refusal refusal) {
        throw refusal;
      } catch (StorageException failure) {
        throw outages.refusalFor(failure);
      } catch (RuntimeException failure) {
        indexer.orElseThrow().distrust(index.get(), failure);
      }
    }
    return work.apply(Hunt.byScan(snapshots, query, scope, before));
  }
}
