package chat.parlor.jdbi;

import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.contract.StorageContract;
import chat.parlor.testkit.contract.Workspace;

class H2ContractTest extends StorageContract {
  @Override
  protected Storage newStorage(Workspace workspace) {
    return JdbiStorage.h2(workspace.newDirectory());
  }
}
