package chat.parlor.redis;

import chat.parlor.application.cluster.Backplane;
import chat.parlor.testkit.contract.BackplaneContract;
import chat.parlor.testkit.contract.Workspace;

class RedisContractTest extends BackplaneContract {
  @Override
  protected Backplane newBackplane(Workspace workspace) {
    var redis = workspace.closeLater(new TestRedis(workspace.newDirectory()));
    return RedisBackplane.at(redis.start().url());
  }
}
