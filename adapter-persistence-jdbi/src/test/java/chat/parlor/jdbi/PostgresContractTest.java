package chat.parlor.jdbi;

import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.contract.StorageContract;
import chat.parlor.testkit.contract.Workspace;

class PostgresContractTest extends StorageContract {
  @Override
  protected Storage newStorage(Workspace workspace) {
    return JdbiStorage.of(workspace.closeLater(TestPostgres.newPool()));
  }
}
