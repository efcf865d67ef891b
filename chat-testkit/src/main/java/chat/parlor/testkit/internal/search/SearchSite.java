package chat.parlor.testkit.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.SearchIndex.Progress;
import chat.parlor.application.storage.Storage;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.site.Behaviour;
import chat.parlor.testkit.internal.site.Site;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** A running Parlor whose search index, if it has one, a test can watch and wait for. */
public final class SearchSite implements AutoCloseable {
  /** Parlor indexes a conversation without delay each time that this many messages are new. */
  public static final int CHUNK = 256;

  private final List<WatchedIndex> opened = new CopyOnWriteArrayList<>();
  private final Parlor parlor;
  private final boolean indexed;

  public SearchSite(Storage storage, Optional<SearchIndex.Source> given) {
    var database = storage.open();
    var source = given.or(database::searchIndex);
    var builder = Parlor.builder().storage(() -> database);
    source.ifPresent(real -> builder.searchIndex(seals -> watch(real.open(seals))));
    indexed = source.isPresent();
    parlor = builder.build();
    // The first search opens the index.
    newActor().search().messages("open", PageRequest.first());
  }

  public Actor newActor() {
    String name = Site.newTag();
    return parlor.as(parlor.users().ensure(name, name).id());
  }

  /** Fails if it was opened twice: a scan would hide from every test that the index had failed. */
  public Optional<WatchedIndex> index() {
    if (!indexed) return Optional.empty();
    Waits.eventually(() -> assertThat(opened).isNotEmpty());
    assertThat(opened).as("openings of the index").hasSize(1);
    return Optional.of(opened.get(0));
  }

  /** Sends filler up to the end of a chunk, and waits until all of it is indexed. */
  public void fillAndIndex(Actor sender, ConversationId id) {
    long sent = sender.conversations().get(id).conversation().lastSeq();
    int missing = Math.floorMod(-sent, CHUNK);
    Behaviour.sendAll(sender, Collections.nCopies(missing, Behaviour.draft(id, "filler")));
    awaitProgress(sender, id, 0);
  }

  /** Waits until every whole chunk is indexed, as of this rev or later. */
  public void awaitProgress(Actor member, ConversationId id, long rev) {
    var conversation = member.conversations().get(id).conversation();
    long seq = conversation.lastSeq() / CHUNK * CHUNK;
    var index = index();
    if (index.isEmpty()) return;
    Waits.eventually(
        () -> {
          var progress =
              index
                  .get()
                  .progress(List.of(conversation.number()))
                  .getOrDefault(conversation.number(), Progress.NONE);
          assertThat(progress.seq()).as("indexed seq").isGreaterThanOrEqualTo(seq);
          assertThat(progress.rev()).as("indexed rev").isGreaterThanOrEqualTo(rev);
        });
  }

  /** Runs {@code work} while the index stays as it is. */
  public void heldStill(Runnable work) {
    index().ifPresentOrElse(index -> index.heldStill(work), work);
  }

  @Override
  public void close() {
    parlor.close();
  }

  private SearchIndex watch(SearchIndex real) {
    var index = new WatchedIndex(real);
    opened.add(index);
    return index;
  }
}
