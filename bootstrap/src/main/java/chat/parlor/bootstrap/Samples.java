package chat.parlor.bootstrap;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.account.Registration;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.conversation.ConversationKind;
import chat.parlor.domain.message.Message;
import chat.parlor.domain.user.SiteRole;
import java.io.ByteArrayInputStream;
import java.util.List;

/** The demo's accounts and conversations, made as any host of the library could make them. */
final class Samples {
  static final String RED = "sample-red";
  static final String BLUE = "sample-blue";
  static final String ADMIN = "sample-admin";

  private final Actor red;
  private final Actor blue;
  private final Actor admin;

  private Samples(Parlor parlor, String password) {
    red = account(parlor, RED, "Sample Red", password, SiteRole.USER);
    blue = account(parlor, BLUE, "Sample Blue", password, SiteRole.USER);
    admin = account(parlor, ADMIN, "Sample Admin", password, SiteRole.ADMIN);
  }

  static void addTo(Parlor parlor, String password) {
    var samples = new Samples(parlor, password);
    samples.roomToJoin();
    samples.channel();
    samples.directConversation();
    samples.room();
  }

  private void roomToJoin() {
    var room = NewRoom.named("playground").withDescription("A sample room to find and join");
    admin.messages().send(admin.rooms().create(room).id(), "You found it. Try anything here.");
  }

  private void channel() {
    var channel =
        create(
            NewRoom.named("announcements")
                .withKind(ConversationKind.CHANNEL)
                .withDescription("A sample channel, where only admins post"));
    admin.messages().send(channel, "This is a demo. Everything in it is removed when it stops.");
    var post =
        admin
            .messages()
            .send(channel, "Sign in as " + ADMIN + " to see users, bans and statistics.");
    blue.messages().react(post.id(), "👀");
  }

  private void directConversation() {
    red.messages().send(blue.id(), "Only the two of us can read a direct conversation.");
    blue.messages()
        .send(red.id(), "Sign in as me in a private window, and watch the typing and read marks.");
  }

  private void room() {
    var room =
        create(NewRoom.named("general").withDescription("A sample room, where all can post"));
    var welcome =
        admin.messages().send(room, "Welcome to Parlor. Everyone here is a sample account.");
    admin.messages().pin(room, welcome.id());
    red.messages().react(welcome.id(), "👋");
    blue.messages().react(welcome.id(), "👋");

    var question = red.messages().send(room, "Can a message carry a picture?");
    var answer =
        replyWithPicture(blue, question, "Yes. Drop one in, paste it, or use the paper clip.");
    red.messages().react(answer.id(), "🎉");
    admin.messages().react(answer.id(), "👍");
    red.messages().send(room, "Backticks make code, as in `./run --demo`.");
    blue.messages()
        .send(room, "@" + RED + " there is one more room to find: browse for playground.");
  }

  private ConversationId create(NewRoom room) {
    return admin.rooms().create(room.withMembers(List.of(red.id(), blue.id()))).id();
  }

  private static Message replyWithPicture(Actor sender, Message parent, String text) {
    byte[] picture = SamplePicture.png();
    var file = NewUpload.of("sample.png", "image/png", picture.length);
    var upload = sender.uploads().upload(file, new ByteArrayInputStream(picture));
    var draft =
        Draft.of(Target.conversation(parent.conversationId()), text)
            .withReplyTo(parent.id())
            .withAttachments(List.of(upload.id()));
    return sender.messages().send(draft).message();
  }

  private static Actor account(
      Parlor parlor, String username, String name, String password, SiteRole role) {
    var registration =
        Registration.of(username, username + "@example.com", password).withDisplayName(name);
    var actor = parlor.as(parlor.administration().createUser(registration, role).user().id());
    actor.profile().update(ProfileUpdate.empty().withBio("A sample account of the demo."));
    return actor;
  }
}
