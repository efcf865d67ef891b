package chat.parlor.testkit.contract;

import chat.parlor.testkit.internal.Waits;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import java.util.Map;

/**
 * What a URL answers. Each request has a connection of its own, because a store may hang up after a
 * refusal.
 */
final class Answer {
  private final int status;
  private final byte[] body;
  private final Map<String, List<String>> headers;

  private Answer(HttpURLConnection connection) throws IOException {
    status = connection.getResponseCode();
    headers = connection.getHeaderFields();
    try (var bytes = status < 400 ? connection.getInputStream() : InputStream.nullInputStream()) {
      body = bytes.readAllBytes();
    } finally {
      connection.disconnect();
    }
  }

  static Answer toGet(URI url) throws IOException {
    return new Answer(open(url));
  }

  static Answer toGet(URI url, String range) throws IOException {
    var connection = open(url);
    connection.setRequestProperty("Range", range);
    return new Answer(connection);
  }

  static Answer toPut(URI url, String contentType, byte[] bytes) throws IOException {
    var connection = open(url);
    connection.setRequestMethod("PUT");
    connection.setRequestProperty("Content-Type", contentType);
    connection.setDoOutput(true);
    connection.getOutputStream().write(bytes);
    return new Answer(connection);
  }

  int status() {
    return status;
  }

  /** Empty after a refusal. */
  byte[] body() {
    return body;
  }

  List<String> header(String name) {
    return headers.entrySet().stream()
        .filter(header -> name.equalsIgnoreCase(header.getKey()))
        .flatMap(header -> header.getValue().stream())
        .toList();
  }

  private static HttpURLConnection open(URI url) throws IOException {
    var connection = (HttpURLConnection) url.toURL().openConnection();
    connection.setRequestProperty("Connection", "close");
    connection.setConnectTimeout((int) Waits.PATIENCE.toMillis());
    connection.setReadTimeout((int) Waits.PATIENCE.toMillis());
    return connection;
  }
}
