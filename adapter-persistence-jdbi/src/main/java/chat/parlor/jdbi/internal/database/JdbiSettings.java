package chat.parlor.jdbi.internal.database;

import chat.parlor.application.storage.SettingStore;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Values that are made once for each database. */
final class JdbiSettings implements SettingStore {
  private final Handle handle;

  JdbiSettings(Handle handle) {
    this.handle = handle;
  }

  @Override
  public Optional<String> find(String name) {
    return handle
        .select("SELECT content FROM parlor_settings WHERE name = ?", name)
        .mapTo(String.class)
        .findOne();
  }

  @Override
  public void insert(String name, String value) {
    handle.execute("INSERT INTO parlor_settings (name, content) VALUES (?, ?)", name, value);
  }
}
