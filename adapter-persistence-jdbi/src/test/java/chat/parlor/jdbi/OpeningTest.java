package chat.parlor.jdbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import chat.parlor.Parlor;
import chat.parlor.application.storage.Database;
import chat.parlor.application.storage.ReplyStore;
import chat.parlor.application.storage.Storage;
import chat.parlor.application.storage.StorageException;
import chat.parlor.application.storage.Transaction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.postgresql.ds.PGSimpleDataSource;

class OpeningTest {
  @TempDir Path folder;

  @Test
  void aStorageThatLacksARequiredStoreIsNamedAndClosedAgain() {
    var whole = JdbiStorage.h2(folder);
    Storage partial = () -> new Lacking(whole.open(), ReplyStore.class);

    assertThatIllegalStateException()
        .isThrownBy(Parlor.builder().storage(partial)::build)
        .withMessage("The storage lacks ReplyStore.");

    Chat.on(whole).close();
  }

  @Test
  void aDirectoryServesOneParlorAtATime() {
    var storage = JdbiStorage.h2(folder.resolve("with space").resolve("données"));
    try (var first = Chat.on(storage)) {
      assertRefused(storage, "is locked");
      first.send("unharmed");
    }

    try (var second = Chat.on(storage)) {
      assertThat(second.transcript()).containsExactly("unharmed");
    }
  }

  @Test
  void aPathCannotSmuggleInSettings() {
    assertRefused(JdbiStorage.h2(folder.resolve("db;INIT=SELECT 1")), "must not contain ';'");
  }

  @Test
  void aFileIsNoDirectory() throws IOException {
    assertRefused(
        JdbiStorage.h2(Files.createFile(folder.resolve("file"))),
        "Cannot create the data directory");
  }

  @Test
  void aDamagedFileIsRefusedAndLeftAlone() throws IOException {
    String junk = "not a database ".repeat(1_000);
    var file = Files.writeString(folder.resolve("parlor.mv.db"), junk);

    assertRefused(JdbiStorage.h2(folder), "Cannot open the database");
    assertThat(file).hasContent(junk);
  }

  @Test
  void anH2UserWhoMayNotSyncIsRefused() {
    String name = "mem:" + UUID.randomUUID();
    var admin = Sql.h2(name + ";DB_CLOSE_DELAY=-1");
    Sql.run(admin, "CREATE USER plain PASSWORD 'pw'");
    Sql.run(admin, "GRANT ALTER ANY SCHEMA TO plain");

    var plain = Sql.h2(name);
    plain.setUser("plain");
    plain.setPassword("pw");

    assertRefused(JdbiStorage.of(plain), "Admin rights");
  }

  @Test
  void aPostgresThatCannotHoldAllTextIsRefused() {
    var source = (PGSimpleDataSource) Sql.empty("postgresql");
    Sql.run(source, "CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
    source.setDatabaseName("latin");

    assertRefused(JdbiStorage.of(source), "needs UTF8");
  }

  @Test
  void eachOpeningInMemoryIsADatabaseOfItsOwn() {
    var storage = JdbiStorage.inMemory();
    try (var one = Chat.on(storage);
        var other = Chat.on(storage)) {
      one.send("here only");

      assertThat(other.transcript()).isEmpty();
    }
  }

  private static void assertRefused(Storage storage, String cause) {
    assertThatExceptionOfType(StorageException.class)
        .isThrownBy(storage::open)
        .withMessageContaining(cause)
        .withMessageNotContaining("\n");
  }

  /** A real database whose reads are denied one store. */
  private record Lacking(Database real, Class<?> lacked) implements Database {
    @Override
    public <T> T read(Function<Transaction, T> work) {
      return real.read(
          transaction ->
              work.apply(
                  new Transaction() {
                    @Override
                    public <S> Optional<S> store(Class<S> port) {
                      return port == lacked ? Optional.empty() : transaction.store(port);
                    }

                    @Override
                    public List<Long> drawNumbers(int count) {
                      return transaction.drawNumbers(count);
                    }
                  }));
    }

    @Override
    public <T> T write(Function<Transaction, T> work) {
      return real.write(work);
    }

    @Override
    public void close() {
      real.close();
    }
  }
}
