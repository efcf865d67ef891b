package chat.parlor.jdbi;

import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.contract.SearchContract;
import chat.parlor.testkit.contract.Workspace;

class ScanSearchTest extends SearchContract {
  @Override
  protected Storage newStorage(Workspace workspace) {
    return JdbiStorage.inMemory();
  }
}
