package chat.parlor.s3;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Parlor;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.media.DirectoryMedia;
import chat.parlor.jdbi.Archive;
import chat.parlor.jdbi.JdbiStorage;
import chat.parlor.jdbi.backup.ArchiveOptions;
import chat.parlor.testkit.internal.SampleFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(TestS3.Shared.class)
class S3ArchiveTest {
  @Test
  void aRestoreMovesFilesIntoABucketAndAnEmbedderCanBackThatUp(TestS3 s3, @TempDir Path folder)
      throws IOException {
    byte[] picture = SampleFiles.png(100_000);
    var directory = DirectoryMedia.in(folder.resolve("files"));
    var source = JdbiStorage.inMemory();
    var target = JdbiStorage.h2(folder.resolve("data"));
    try (var parlor = Parlor.builder().storage(source).files(FileOptions.of(directory)).build();
        var bucket = s3.media().build()) {
      var uploads = parlor.as(parlor.users().ensure("1", "ada").id()).uploads();
      var declared = NewUpload.of("a.png", "image/png", picture.length);
      var id = uploads.upload(declared, new ByteArrayInputStream(picture)).id();
      var inBucket = ArchiveOptions.defaults().withFiles(bucket);
      Archive.write(source, folder.resolve("1.zip"), inBucket.withFiles(directory));

      try (var archive = Archive.open(folder.resolve("1.zip"), inBucket)) {
        archive.restoreInto(target);
      }

      try (var bytes = bucket.read(directory.list(id).get(0), 0, picture.length)) {
        assertThat(bytes).hasBinaryContent(picture);
      }
      assertThat(Archive.write(target, folder.resolve("2.zip"), inBucket).files()).isOne();
    }
  }
}
