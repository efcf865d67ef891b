package chat.parlor.benchmarks;

import java.util.UUID;

/**
 * A database in which {@link #READER} has one room, all of it unread.
 *
 * @param aside a message of {@link #BYSTANDER}'s in another room
 */
record Backlog(Store store, int messages, UUID room, UUID aside) {
  static final String READER = "reader";
  static final String BYSTANDER = "bystander";

  static Backlog seed(Store store, int messages) {
    return store.seed(
        seeder -> {
          var room = seeder.account(READER).rooms().create("backlog").id().value();
          seeder.send(room, seeder.addMembers(room, Room.SMALL - 1), messages);
          var bystander = seeder.account(BYSTANDER);
          var aside = bystander.messages().send(bystander.rooms().create("aside").id(), "aside");
          return new Backlog(store, messages, room, aside.id().value());
        });
  }
}
