package chat.parlor.jdbi;

import chat.parlor.Actor;
import chat.parlor.Parlor;
import chat.parlor.application.account.AccountOptions;
import chat.parlor.application.account.Credentials;
import chat.parlor.application.account.Device;
import chat.parlor.application.account.Registration;
import chat.parlor.application.file.FileOptions;
import chat.parlor.application.file.NewUpload;
import chat.parlor.application.file.UploadTicket;
import chat.parlor.application.message.Draft;
import chat.parlor.application.message.Target;
import chat.parlor.application.room.NewRoom;
import chat.parlor.application.room.RoomUpdate;
import chat.parlor.application.storage.Storage;
import chat.parlor.application.user.ProfileUpdate;
import chat.parlor.domain.conversation.ConversationId;
import chat.parlor.domain.message.Message;
import chat.parlor.security.BcryptHasher;
import chat.parlor.security.JwtFormat;
import chat.parlor.security.TotpCodes;
import chat.parlor.testkit.internal.SampleFiles;
import chat.parlor.testkit.internal.Waits;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;

/** A database with a row in every table, and text that a careless format would change. */
final class Furnished {
  static final String PASSWORD = "correct horse";
  static final byte[] PICTURE = picture();
  static final List<String> AWKWARD =
      List.of(
          "two\nlines\n\nand\ta tab",
          "a\rb\r\nc",
          "\"double\" 'single' `back` {a,b} $1 ? %s",
          "\\N",
          "NULL",
          "\\",
          "\\.",
          "\\\\n is not \\n, and C:\\temp\\",
          "👩‍👩‍👧 𝄞 会议 e\u0301 \u2028 \u0085 \uFEFF \uFFFD end",
          "'); DROP TABLE parlor_users; --",
          "🙂".repeat(2_500));

  private Furnished() {}

  static Parlor.Builder builder(Storage storage, Path files) {
    var accounts =
        AccountOptions.of(new BcryptHasher(4), new JwtFormat())
            .withMail(mail -> {}, URI.create("https://chat.example.com"))
            .withOneTimeCodes(new TotpCodes("Parlor"));
    return Parlor.builder().storage(storage).accounts(accounts).files(FileOptions.in(files));
  }

  /** Fills an empty database, and leaves no Parlor running on it. */
  static void fill(DataSource source, Path files) {
    try (var chat = Chat.on(builder(JdbiStorage.of(source), files))) {
      AWKWARD.forEach(text -> chat.ada().messages().send(chat.room(), text));
      furnishRoom(chat);
      furnishUsers(chat);
      furnishAccounts(chat.parlor());
      chat.ada().conversations().sync();
      Waits.until(() -> Sql.rows(source, "SELECT * FROM parlor_mail_tokens").size() == 2);
    }
    // A running Parlor empties these two within moments.
    var gone = UUID.randomUUID();
    Sql.run(source, "INSERT INTO parlor_purges VALUES ('%s')".formatted(gone));
    Sql.run(source, "INSERT INTO parlor_erasures VALUES ('%1$s', '%1$s', 7)".formatted(gone));
  }

  static Message attach(Actor sender, ConversationId room) {
    var draft = Draft.of(Target.room(room), "").withAttachments(List.of(upload(sender).id()));
    return sender.messages().send(draft).message();
  }

  /** The same in every run, as the kept archives need: a PNG's mark, and then a pattern. */
  private static byte[] picture() {
    byte[] bytes = SampleFiles.png(70_000);
    for (int i = 8; i < bytes.length; i++) bytes[i] = (byte) (i % 251);
    return bytes;
  }

  private static UploadTicket upload(Actor user) {
    var picture = NewUpload.of("it's \"a\" 🖼.png", "image/png", PICTURE.length);
    return user.uploads().upload(picture, new ByteArrayInputStream(PICTURE));
  }

  private static void furnishRoom(Chat chat) {
    var ada = chat.ada();
    var bob = chat.bob();
    var room = chat.room();
    var question = bob.messages().send(room, "anyone?");
    var answer = Draft.of(Target.room(room), "@bob").withReplyTo(question.id()).withClientId("\\N");
    bob.conversations().markRead(room, ada.messages().send(answer).message().seq());
    ada.messages().react(question.id(), "👍");
    ada.messages().pin(room, question.id());
    bob.messages().hide(question.id());
    ada.messages().edit(chat.send("befor").id(), "after");
    ada.messages().delete(chat.send("regret").id());
    ada.rooms().ban(room, chat.parlor().users().ensure("3", "cy").id());
    ada.invitations().invite(room, chat.parlor().users().ensure("4", "dee").id(), "Come\nin");
    ada.inviteLinks().create(room);
    attach(ada, room);
    var avatar = upload(ada).avatarUrl().orElseThrow().toString();
    ada.rooms().update(room, RoomUpdate.empty().withAvatarUrl(avatar));
    ada.uploads().begin(NewUpload.of("never sent.png", "image/png", 10));
    ada.rooms().create(NewRoom.named("small").withPublic(false).withMaxMembers(3));
  }

  private static void furnishUsers(Chat chat) {
    var direct = chat.ada().messages().send(chat.bob().id(), "between us");
    chat.bob().conversations().markRead(direct.conversationId(), direct.seq());
    chat.ada().contacts().add(chat.bob().id());
    chat.ada().profile().update(ProfileUpdate.empty().withBio("back\\slash\nand 'quotes'"));
    var troll = chat.parlor().users().ensure("5", "eve").id();
    chat.parlor().administration().ban(troll, "spam\\ham", Duration.ofDays(3));
  }

  private static void furnishAccounts(Parlor parlor) {
    var accounts = parlor.accounts();
    accounts.register(Registration.of("fay", "fay@example.com", PASSWORD));
    accounts.login(Credentials.of("fay", PASSWORD));
    var gus = accounts.register(Registration.of("gus", "gus@example.com", PASSWORD)).id();
    var factor = accounts.of(gus, Device.unknown()).secondFactor();
    String secret = factor.setUp().secret();
    factor.enable(new TotpCodes("Parlor").code(secret, Instant.now().getEpochSecond() / 30));
  }
}
