package chat.parlor.examples;

import chat.parlor.Parlor;
import chat.parlor.jdbi.JdbiStorage;

/** Two of the host's users meet in a room. It prints the events that one of them is sent. */
public final class HelloRoom {
  private HelloRoom() {}

  /** Takes no arguments. */
  // The body is the README's snippet, which names what it is given in order to show it.
  @SuppressWarnings({"UnusedVariable", "checkstyle:UnusedLocalVariable"})
  public static void main(String[] args) {
    try (Parlor parlor = Parlor.builder().storage(JdbiStorage.inMemory()).build()) {
      var ada = parlor.as(parlor.users().ensure("crm:17", "ada").id()); // the host's id, a username
      var bob = parlor.as(parlor.users().ensure("crm:42", "bob").id());

      var room = ada.rooms().create("general");
      bob.rooms().join(room.id());
      try (var subscription = bob.subscribe(event -> System.out.println(event))) {
        var message = ada.messages().send(room.id(), "Hello");
        long unread = bob.conversations().get(room.id()).unreadCount(); // 1
        bob.conversations().markRead(room.id(), message.seq());
      }
    }
  }
}
