package chat.parlor.testkit.contract;

import static chat.parlor.testkit.internal.search.SearchSite.CHUNK;
import static chat.parlor.testkit.internal.site.Behaviour.draft;
import static chat.parlor.testkit.internal.site.Behaviour.sendAll;
import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.application.PageRequest;
import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Storage;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.testkit.internal.Pages;
import chat.parlor.testkit.internal.Scratch;
import chat.parlor.testkit.internal.Waits;
import chat.parlor.testkit.internal.search.NaiveSearch;
import chat.parlor.testkit.internal.search.Phrasebook;
import chat.parlor.testkit.internal.search.SearchSite;
import chat.parlor.testkit.internal.site.Behaviour;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Holds a search index, a database's own or one beside it, to the results of reading every message.
 * With no index at all, it holds the scan to them.
 */
@Execution(ExecutionMode.SAME_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SearchContract {
  private final Scratch scratch = new Scratch();
  private final Workspace workspace = new Workspace(scratch);
  private SearchSite site;
  private Actor ada;
  private ConversationId room;

  /** For subclasses. */
  protected SearchContract() {}

  /** A new, empty storage. */
  protected abstract Storage newStorage(Workspace workspace);

  /** A new, empty index to use in place of the storage's own, if any. */
  protected Optional<SearchIndex.Source> newIndex(Workspace workspace) {
    return Optional.empty();
  }

  @BeforeAll
  final void open() {
    site = workspace.closeLater(new SearchSite(newStorage(workspace), newIndex(workspace)));
  }

  @BeforeEach
  final void arrive() {
    ada = site.newActor();
    room = ada.rooms().create("general").id();
  }

  @AfterEach
  final void theIndexNeverFailed() {
    site.index();
  }

  @AfterAll
  final void close() {
    scratch.clear();
  }

  @Test
  final void everyScriptIsFoundByTheSameRules() {
    sendAll(ada, Phrasebook.ALL.stream().map(phrase -> draft(room, phrase.text())).toList());
    site.fillAndIndex(ada, room);

    for (var phrase : Phrasebook.ALL) {
      phrase.finds().forEach(query -> assertThat(found(query)).as(query).contains(phrase.text()));
      phrase.misses().forEach(query -> assertThat(found(query)).as(query).isEmpty());
    }
  }

  @Test
  final void randomSearchesAgreeWithReadingEverythingHoweverFarBehindTheIndexIs() {
    var random = new Random(Long.getLong("parlor.seed", 4));
    var naive = new NaiveSearch(random);
    var bob = site.newActor();
    var rooms = List.of(room, ada.rooms().create("two").id(), ada.rooms().create("three").id());
    rooms.forEach(bob.rooms()::join);
    var all = List.of(room, room, rooms.get(1), rooms.get(2), ada.rooms().create("other").id());
    var drafts = Stream.generate(() -> draft(all.get(random.nextInt(all.size())), naive.text()));
    var sent = new ArrayList<>(sendAll(ada, drafts.limit(750).toList()));
    bob.conversations().clear(rooms.get(2));
    drafts = Stream.generate(() -> draft(all.get(random.nextInt(all.size())), naive.text()));
    sent.addAll(sendAll(ada, drafts.limit(750).toList()));
    all.forEach(id -> site.awaitProgress(ada, id, 0));
    Collections.shuffle(sent, random);

    site.heldStill(
        () -> {
          sent.subList(0, 40).forEach(message -> ada.messages().edit(message.id(), naive.text()));
          sent.subList(40, 60).forEach(message -> ada.messages().delete(message.id()));
          sent.subList(60, 90).stream()
              .filter(message -> message.conversationId().equals(room))
              .forEach(message -> bob.messages().hide(message.id()));
          naive.compare(bob, rooms);
        });
    for (var id : rooms) {
      var last = Behaviour.transcript(ada, id).stream().filter(one -> one.deletedAt().isEmpty());
      var edited = ada.messages().edit(last.findFirst().orElseThrow().id(), "a new start");
      site.awaitProgress(ada, id, edited.rev());
    }
    naive.compare(bob, rooms);
  }

  @Test
  final void aPageIsFullHoweverManyCandidatesFailTheCheck() {
    var hits = sendAll(ada, Collections.nCopies(3, draft(room, "甲乙丙")));
    sendAll(ada, Collections.nCopies(3 * CHUNK, draft(room, "甲乙 乙丙")));
    sendAll(ada, Collections.nCopies(40, draft(room, "甲乙丙")))
        .forEach(hit -> ada.messages().hide(hit.id()));
    site.fillAndIndex(ada, room);

    assertThat(Pages.<Message>walk(2, page -> ada.search().messages("甲乙丙", page)))
        .containsExactly(hits.get(2), hits.get(1), hits.get(0));
  }

  @Test
  final void theLongestMessagesAndAWordThatIsInEveryMessageAreIndexedInFull() {
    var random = new Random(1);
    var texts = new ArrayList<String>();
    for (int i = 1; i <= CHUNK; i++) {
      var ideographs =
          random.ints(i <= 30 ? 4_980 : 3, 0x4E00, 0x9F00).mapToObj(Character::toString);
      texts.add("all all n" + i + "x " + ideographs.collect(Collectors.joining()));
    }
    var small = ada.rooms().create("small").id();
    sendAll(ada, texts.stream().map(text -> draft(room, text)).toList());
    sendAll(
        ada,
        IntStream.rangeClosed(1, CHUNK).mapToObj(i -> draft(small, "each each k" + i)).toList());
    site.awaitProgress(ada, room, 0);
    site.awaitProgress(ada, small, 0);

    assertThat(found("each k" + CHUNK)).containsExactly("each each k" + CHUNK);
    assertThat(found("all")).hasSize(CHUNK);
    for (int i : List.of(0, 15, 29)) {
      assertThat(found(texts.get(i).substring(4_800, 4_950))).containsExactly(texts.get(i));
    }
  }

  @Test
  final void oldTextIsInNoResultAtOnceAndSoonLeavesTheIndexAsDoesADeletedRoom() {
    var deleted = ada.messages().send(room, "secret one");
    var edited = ada.messages().send(room, "secret two");
    site.fillAndIndex(ada, room);
    site.index().ifPresent(index -> assertThat(index.offersTo(() -> found("secret"))).isPositive());
    site.index().ifPresent(index -> assertThat(index.offersTo(() -> found("one two"))).isZero());

    site.heldStill(
        () -> {
          ada.messages().delete(deleted.id());
          ada.messages().edit(edited.id(), "harmless");
          assertThat(found("secret")).isEmpty();
          assertThat(found("harmless")).hasSize(1);
        });
    site.awaitProgress(ada, room, Behaviour.rev(ada, room));
    site.index().ifPresent(index -> assertThat(index.offersTo(() -> found("secret"))).isZero());
    assertThat(found("harmless")).hasSize(1);

    var number = List.of(ada.conversations().get(room).conversation().number());
    ada.rooms().delete(room);
    site.index()
        .ifPresent(index -> Waits.eventually(() -> assertThat(index.progress(number)).isEmpty()));
  }

  private List<String> found(String query) {
    var hits = ada.search().messages(query, PageRequest.all()).items();
    return hits.stream().map(Message::content).toList();
  }
}
