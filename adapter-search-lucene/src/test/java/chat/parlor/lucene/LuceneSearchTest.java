package chat.parlor.lucene;

import chat.parlor.application.storage.SearchIndex;
import chat.parlor.application.storage.Storage;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.testkit.contract.SearchContract;
import chat.parlor.testkit.contract.Workspace;
import java.util.Optional;

class LuceneSearchTest extends SearchContract {
  @Override
  protected Storage newStorage(Workspace workspace) {
    return JdbiStorage.inMemory();
  }

  @Override
  protected Optional<SearchIndex.Source> newIndex(Workspace workspace) {
    return Optional.of(LuceneSearch.in(workspace.newDirectory()));
  }
}
