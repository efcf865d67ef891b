package chat.parlor.application.internal.account;

import chat.parlor.application.account.AttemptCounter;
import chat.parlor.testkit.contract.AttemptCounterContract;
import chat.parlor.testkit.contract.Workspace;

/** The core's own counter. It is tested here because the core cannot depend on the kit. */
class LocalAttemptsContractTest extends AttemptCounterContract {
  @Override
  protected AttemptCounter newCounter(Workspace workspace) {
    return new LocalAttempts();
  }
}
