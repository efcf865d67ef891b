package chat.parlor.s3;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;

/** Sends a stream to a presigned URL. The SDK's light client would gather it in memory first. */
final class StreamedPut {
  static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);
  static final Duration READ_TIMEOUT = Duration.ofSeconds(30);

  private StreamedPut() {}

  static void send(URI url, InputStream bytes, long size) throws IOException {
    var connection = (HttpURLConnection) url.toURL().openConnection();
    try {
      connection.setConnectTimeout((int) CONNECT_TIMEOUT.toMillis());
      connection.setReadTimeout((int) READ_TIMEOUT.toMillis());
      connection.setInstanceFollowRedirects(false);
      connection.setRequestMethod("PUT");
      connection.setRequestProperty("Content-Type", "application/octet-stream");
      connection.setDoOutput(true);
      connection.setFixedLengthStreamingMode(size);
      var body = connection.getOutputStream();
      var buffer = new byte[64 * 1024];
      for (long left = size; left > 0; ) {
        int count = bytes.read(buffer, 0, (int) Math.min(buffer.length, left));
        if (count < 0) throw new EOFException("The stream ended early.");
        body.write(buffer, 0, count);
        left -= count;
      }
      body.close();
      int status = connection.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) throw new IOException("S3 answered " + status);
    } finally {
      connection.disconnect();
    }
  }
}
