package chat.parlor.testkit.contract;

import chat.parlor.application.media.DirectoryMedia;
import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.application.media.Presigner;
import chat.parlor.domain.file.UploadId;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The contract of presigners catches a store that signs nothing, and only pretends to copy. */
class BrokenPresignerTest {
  @Test
  void aStoreThatIsOpenToAll(@TempDir Path directory) throws IOException {
    try (var store = new OpenStore(DirectoryMedia.in(directory))) {
      var contract =
          new PresignerContract() {
            @Override
            protected Media newMedia(Workspace workspace) {
              return store;
            }
          };

      contract.anUploadUrlStoresEachBodyUnderItsKey();
      Caught.by(contract::thePathOfAnUploadUrlEndsWithItsKey);
      Caught.by(contract::aDownloadUrlGivesTheBytesOrARangeWithExactlyItsHeaders);
      Caught.by(contract::aUrlServesNoOtherKeyAndADownloadUrlStoresNothing);
      Caught.by(contract::aCopyStaysAsItIsWhateverBecomesOfItsSource);
      Caught.by(contract::whatWasNeverSentHasNoCopy);
    }
  }

  private static final class OpenStore implements Media, Presigner, AutoCloseable {
    private static final int SIZE = 1_000;

    private final Media files;
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    OpenStore(Media files) throws IOException {
      this.files = files;
      server.createContext("/", this::answer);
      server.start();
    }

    @Override
    public URI uploadUrl(MediaKey key, String contentType, long size, Duration life) {
      return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/?" + key.upload());
    }

    @Override
    public URI downloadUrl(MediaKey key, String contentType, String disposition, Duration life) {
      return uploadUrl(key, contentType, 0, life);
    }

    @Override
    public OptionalLong copy(MediaKey source, MediaKey target) {
      return OptionalLong.of(SIZE);
    }

    @Override
    public Optional<Presigner> presigner() {
      return Optional.of(this);
    }

    @Override
    public void write(MediaKey key, InputStream bytes, long size) throws IOException {
      files.write(key, bytes, size);
    }

    @Override
    public InputStream read(MediaKey key, long offset, long length) throws IOException {
      return files.read(key, offset, length);
    }

    @Override
    public List<MediaKey> list(UploadId upload) throws IOException {
      return files.list(upload);
    }

    @Override
    public void delete(MediaKey key) throws IOException {
      files.delete(key);
    }

    @Override
    public void close() {
      server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
      var key =
          new MediaKey(new UploadId(UUID.fromString(exchange.getRequestURI().getQuery())), "copy");
      if (exchange.getRequestMethod().equals("PUT")) {
        delete(key);
        write(key, exchange.getRequestBody(), SIZE);
      }
      try (exchange;
          var bytes = read(key, 0, SIZE)) {
        exchange.sendResponseHeaders(200, SIZE);
        bytes.transferTo(exchange.getResponseBody());
      }
    }
  }
}
