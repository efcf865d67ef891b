package chat.parlor.jdbi;

import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.contract.SearchContract;
import chat.parlor.testkit.contract.Workspace;

class GinSearchTest extends SearchContract {
  /** The smallest pool that Parlor asks for. */
  @Override
  protected Storage newStorage(Workspace workspace) {
    return JdbiStorage.of(workspace.closeLater(TestPostgres.pool(TestPostgres.newUrl(), 2)));
  }
}
