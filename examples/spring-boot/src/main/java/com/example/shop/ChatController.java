package com.example.shop;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import java.security.Principal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Chat for the signed-in customer. Parlor decides what each may do. */
@RestController
class ChatController {
  record NewRoom(String name) {
    NewRoom {
      Objects.requireNonNull(name, "name");
    }
  }

  record NewLine(String text) {
    NewLine {
      Objects.requireNonNull(text, "text");
    }
  }

  record Room(UUID id) {}

  record Line(long seq, String author, String text, Instant at) {}

  private final Parlor parlor;
  private final Customers customers;

  ChatController(Parlor parlor, Customers customers) {
    this.parlor = parlor;
    this.customers = customers;
  }

  @PostMapping("/rooms")
  @ResponseStatus(HttpStatus.CREATED)
  Room create(Principal caller, @RequestBody NewRoom room) {
    return new Room(as(caller).rooms().create(room.name()).id().value());
  }

  @PutMapping("/rooms/{room}/members/me")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void join(Principal caller, @PathVariable UUID room) {
    as(caller).rooms().join(new ConversationId(room));
  }

  @PostMapping("/rooms/{room}/messages")
  @ResponseStatus(HttpStatus.CREATED)
  Line send(Principal caller, @PathVariable UUID room, @RequestBody NewLine line) {
    return line(as(caller).messages().send(new ConversationId(room), line.text()));
  }

  @GetMapping("/rooms/{room}/messages")
  List<Line> latest(Principal caller, @PathVariable UUID room) {
    var messages = as(caller).messages().history(new ConversationId(room));
    return messages.stream().map(this::line).toList();
  }

  /** By the customer's id, since a name may later pass to someone else. */
  private Actor as(Principal caller) {
    var customer = customers.named(caller.getName()).orElseThrow();
    return parlor.as(parlor.users().ensure("customer:" + customer.id(), customer.name()).id());
  }

  private Line line(Message message) {
    var author = parlor.users().get(message.senderId());
    return new Line(message.seq(), author.displayName(), message.content(), message.createdAt());
  }
}
