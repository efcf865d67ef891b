package chat.parlor.s3;

import chat.parlor.application.media.Media;
import chat.parlor.testkit.contract.PresignerContract;
import chat.parlor.testkit.contract.Workspace;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestS3.Shared.class)
class S3PresignerTest extends PresignerContract {
  private final TestS3 s3;

  S3PresignerTest(TestS3 s3) {
    this.s3 = s3;
  }

  @Override
  protected Media newMedia(Workspace workspace) {
    return workspace.closeLater(s3.media().build());
  }
}
