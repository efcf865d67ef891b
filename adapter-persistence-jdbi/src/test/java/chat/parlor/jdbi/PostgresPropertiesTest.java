package chat.parlor.jdbi;

import chat.parlor.application.storage.Storage;
import chat.parlor.testkit.contract.StorageProperties;
import chat.parlor.testkit.contract.Workspace;

class PostgresPropertiesTest extends StorageProperties {
  @Override
  protected Storage newStorage(Workspace workspace) {
    return JdbiStorage.of(workspace.closeLater(TestPostgres.newPool()));
  }
}
