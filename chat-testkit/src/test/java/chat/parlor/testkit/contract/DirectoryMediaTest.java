package chat.parlor.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chat.parlor.application.media.DirectoryMedia;
import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DirectoryMediaTest extends MediaContract {
  @Override
  protected Media newMedia(Workspace workspace) {
    return DirectoryMedia.in(workspace.newDirectory());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theDirectoryIsMadeAtTheFirstWriteForItsOwnerOnly(@TempDir Path parent) throws IOException {
    Path directory = parent.resolve("data/files");
    var media = DirectoryMedia.in(directory);
    assertThat(parent).isEmptyDirectory();

    var key = new MediaKey(new UploadId(UUID.randomUUID()), "copy");
    media.write(key, new ByteArrayInputStream(new byte[1]), 1);

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(directory)))
        .isEqualTo("rwx------");
  }

  @Test
  void aKeyCannotNameAPath() {
    assertThatThrownBy(() -> new MediaKey(new UploadId(UUID.randomUUID()), "../copy"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
