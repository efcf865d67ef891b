package chat.parlor.http;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.application.event.Subscription;
import chat.parlor.domain.user.UserId;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Calls the API as one user, and checks every response against the OpenAPI document. */
record Client(TestServer server, String id, String token) {
  private static final ObjectMapper JSON = new ObjectMapper();

  Answer get(String path) {
    return call("GET", path, BodyPublishers.noBody());
  }

  /** Posts an object, given as names and values in turn. */
  Answer post(String path, Object... fields) {
    return call("POST", path, object(fields));
  }

  Answer patch(String path, Object... fields) {
    return call("PATCH", path, object(fields));
  }

  Answer put(String path, Object... fields) {
    return call("PUT", path, object(fields));
  }

  Answer delete(String path, Object... fields) {
    return call("DELETE", path, object(fields));
  }

  Answer postText(String path, String body) {
    return call("POST", path, BodyPublishers.ofString(body));
  }

  Answer call(String method, String path, BodyPublisher body) {
    return call(method, path, body, "application/json");
  }

  Answer call(String method, String path, BodyPublisher body, String contentType) {
    var request =
        server.request("/api/v1" + path).method(method, body).header("Content-Type", contentType);
    if (token != null) request.header("Authorization", "Bearer " + token);
    Answer answer = server.send(request);
    Document.check(server, method, request.build().uri().getRawPath(), answer);
    return answer;
  }

  /** One field of each item, page by page, by following the links. */
  List<List<String>> pages(String path, String pointer) {
    var pages = new ArrayList<List<String>>();
    for (var next = Optional.of(path); next.isPresent(); ) {
      assertThat(pages).hasSizeLessThan(20);
      Answer page = get(next.get());
      pages.add(page.each(pointer));
      next = page.next();
    }
    return pages;
  }

  /** Makes a public room that the others join, and gives its id. */
  String newRoom(Client... others) {
    String room = post("/rooms", "name", "general").is(201).text("/id");
    for (Client other : others) other.post("/rooms/" + room + "/join").is(204);
    return room;
  }

  /** Sends to a conversation, and gives the message's id. */
  String say(String conversation, String content) {
    return post("/conversations/" + conversation + "/messages", "content", content)
        .is(201)
        .text("/id");
  }

  Answer tell(Client other, String content) {
    return post("/dms/" + other.id() + "/messages", "content", content).is(201);
  }

  Subscription comeOnline() {
    return server.parlor().as(new UserId(UUID.fromString(id))).subscribe(event -> {});
  }

  private static BodyPublisher object(Object... fields) {
    if (fields.length == 0) return BodyPublishers.noBody();
    var object = JSON.createObjectNode();
    for (int at = 0; at < fields.length; at += 2) {
      object.set((String) fields[at], JSON.valueToTree(fields[at + 1]));
    }
    return BodyPublishers.ofString(object.toString());
  }
}
