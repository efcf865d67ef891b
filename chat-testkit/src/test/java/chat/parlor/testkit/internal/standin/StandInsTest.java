package chat.parlor.testkit.internal.standin;

import chat.parlor.application.account.OneTimeCodes;
import chat.parlor.application.account.PasswordHasher;
import chat.parlor.application.account.TokenFormat;
import chat.parlor.application.media.Media;
import chat.parlor.testkit.contract.MediaContract;
import chat.parlor.testkit.contract.OneTimeCodesContract;
import chat.parlor.testkit.contract.PasswordHasherContract;
import chat.parlor.testkit.contract.TokenFormatContract;
import chat.parlor.testkit.contract.Workspace;
import org.junit.jupiter.api.Nested;

/** What the kit puts in place of real adapters keeps the same contracts. */
class StandInsTest {
  @Nested
  class Hasher extends PasswordHasherContract {
    @Override
    protected PasswordHasher newHasher(Workspace workspace) {
      return new Pbkdf2Hasher();
    }
  }

  @Nested
  class Format extends TokenFormatContract {
    @Override
    protected TokenFormat newFormat(Workspace workspace) {
      return new HmacTokenFormat();
    }
  }

  @Nested
  class Codes extends OneTimeCodesContract {
    @Override
    protected OneTimeCodes newCodes(Workspace workspace) {
      return new HmacCodes();
    }
  }

  @Nested
  class Files extends MediaContract {
    @Override
    protected Media newMedia(Workspace workspace) {
      return new Cellar(workspace.newDirectory());
    }
  }

  @Nested
  class Verifier extends TestIssuerContract {}
}
