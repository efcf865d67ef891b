package chat.parlor.lucene;

import chat.parlor.application.storage.SearchIndex;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A Lucene index for searching messages. Give it to {@code Parlor.Builder.searchIndex} when the
 * storage is H2; PostgreSQL has an index of its own.
 *
 * <p>It needs no backup. If it is missing, damaged or does not belong to the database, it is made
 * again in the background, and searches stay right meanwhile.
 */
public final class LuceneSearch implements SearchIndex.Source {
  private final Path directory;

  private LuceneSearch(Path directory) {
    this.directory = directory;
  }

  /** An index in this directory, made if need be. Keep nothing else there. */
  public static LuceneSearch in(Path directory) {
    return new LuceneSearch(Objects.requireNonNull(directory, "directory"));
  }

  @Override
  public SearchIndex open(SearchIndex.Seals seals) {
    return LuceneIndex.open(directory, seals);
  }
}
