package chat.parlor.application.internal.search;

import chat.parlor.application.internal.Snapshots;
import chat.parlor.application.internal.write.Command;
import chat.parlor.application.internal.write.Writer;
import chat.parlor.application.storage.SearchIndex;
import java.util.UUID;
import java.util.stream.Stream;

/** Seals as random words in the database: a copy of it that has one has all that came before. */
record StoredSeals(Snapshots snapshots, Writer writer) implements SearchIndex.Seals {
  /** An index that crashed before it could store the newest still has an earlier one. */
  private static final int KEPT = 4;

  @Override
  public String issue() {
    String seal = UUID.randomUUID().toString();
    return writer
        .upkeep(
            Command.of(
                batch -> {
                  var newestFirst = Stream.concat(Stream.of(seal), batch.search().seals().stream());
                  batch.search().saveSeals(newestFirst.limit(KEPT).toList());
                  return seal;
                }))
        .join();
  }

  @Override
  public boolean isKnown(String seal) {
    return snapshots.read(stores -> stores.search().seals()).contains(seal);
  }
}
