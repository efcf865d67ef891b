package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Mail;
import chat.parlor.application.account.Registration;
import chat.parlor.application.conversation.PreferenceUpdate;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Forward;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.user.UserId;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a deleted user leaves in the tables. All that is Bob's own has the word "covert" in it. */
class DeletedUserTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void nothingThatTheUserEnteredIsInAnyColumn(String kind) {
    var source = Sql.empty(kind);
    UserId id;
    try (var parlor =
        Parlor.builder().storage(JdbiStorage.of(source)).files(FileOptions.in(directory)).build()) {
      var ada = parlor.as(parlor.users().ensure("1", "ada").id());
      id = parlor.users().ensure("covert-id", "covert-name").id();
      var bob = parlor.as(id);
      describe(bob, ada);
      write(bob, ada);
      invite(bob, ada);
      bob.subscribe(event -> {});
      assertThat(Sql.everything(source))
          .contains(
              "covert-id",
              "covert-name",
              "covert bio",
              "covert text",
              "covert.png",
              "covert invitation",
              "🤫");

      parlor.administration().deleteUser(id);

      assertThat(Sql.everything(source))
          .contains("harmless")
          .doesNotContainIgnoringCase("covert")
          .doesNotContain("🤫");
    }
    assertThat(Sql.rows(source, "SELECT last_seen FROM parlor_users WHERE is_deleted"))
        .containsExactly("null");
    for (String table :
        List.of(
            "listings",
            "views",
            "hidden",
            "callouts",
            "reactions",
            "invitations",
            "invite_links",
            "erasures",
            "avatars",
            "attachments")) {
      assertThat(Sql.rows(source, "SELECT * FROM parlor_" + table)).as(table).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "postgresql"})
  void nothingOfTheAccountIsInAnyColumn(String kind) {
    var source = Sql.empty(kind);
    var mail = new CopyOnWriteArrayList<Mail>();
    var options =
        AccountOptions.of(new BcryptHasher(4), new JwtFormat())
            .withMail(mail::add, URI.create("https://chat.example.com"));
    try (var parlor = Parlor.builder().storage(JdbiStorage.of(source)).accounts(options).build()) {
      var accounts = parlor.accounts();
      var id =
          accounts.register(Registration.of("bob", "covert@example.com", "correct horse")).id();
      var device = Device.unknown().withUserAgent("covert browser");
      accounts.login(Credentials.of("bob", "correct horse").withDevice(device));
      accounts.forgotPassword("covert@example.com");
      Waits.until(() -> mail.size() == 2);
      assertThat(Sql.everything(source)).contains("covert@example.com", "covert browser");

      accounts.of(id, device).delete("correct horse");

      assertThat(
              Sql.lastingTables(source).stream()
                  .flatMap(table -> Sql.rows(source, "SELECT * FROM " + table).stream())
                  .filter(row -> row.contains(id.toString())))
          .as("the stand-in and the audit entry")
          .hasSize(2);
      assertThat(Sql.everything(source)).doesNotContainIgnoringCase("covert");
    }
  }

  private static void describe(Actor bob, Actor ada) {
    bob.profile()
        .update(
            ProfileUpdate.empty()
                .withDisplayName("Covert Bob")
                .withBio("covert bio")
                .withAvatarUrl(upload(bob).avatarUrl().orElseThrow().toString()));
    upload(bob);
    bob.contacts().add(ada.id());
    ada.contacts().add(bob.id());
  }

  private static void write(Actor bob, Actor ada) {
    var shared = ada.rooms().create(NewRoom.named("shared").withMembers(List.of(bob.id()))).id();
    var left = ada.rooms().create(NewRoom.named("left").withMembers(List.of(bob.id()))).id();
    var direct = bob.conversations().direct(ada.id()).id();
    var alone =
        bob.rooms().create(NewRoom.named("covert room").withDescription("covert plans")).id();
    for (var id : List.of(shared, left, direct, alone, bob.conversations().saved().id())) {
      var draft = Draft.of(Target.conversation(id), "covert text @ada");
      var message = bob.messages().send(draft.withAttachments(List.of(upload(bob).id()))).message();
      bob.messages().forward(Forward.of(message.id(), List.of(id)));
      bob.messages().hide(message.id());
      bob.conversations().setPreferences(id, PreferenceUpdate.empty().withMuted(true));
    }
    for (var id : List.of(shared, left, direct)) {
      var reply =
          Draft.of(Target.conversation(id), "harmless")
              .withReplyTo(bob.messages().history(id).get(0).id());
      bob.messages().react(ada.messages().send(reply).message().id(), "🤫");
    }
    bob.rooms().leave(left);
  }

  private static void invite(Actor bob, Actor ada) {
    var room = bob.rooms().create("handed on").id();
    ada.invitations().decline(bob.invitations().invite(room, ada.id(), "covert invitation").id());
    ada.invitations().accept(bob.invitations().invite(room, ada.id(), "covert invitation").id());
    bob.inviteLinks().create(room);
    ada.invitations().invite(ada.rooms().create("hers").id(), bob.id(), "for covert Bob");
  }

  private static UploadTicket upload(Actor uploader) {
    return uploader
        .uploads()
        .upload(
            NewUpload.of("covert.png", "image/png", 100),
            new ByteArrayInputStream(SampleFiles.png(100)));
  }
}
