package chat.parlor.application.storage;

import java.util.Optional;

/** Port: values that are made once for each database, such as its epoch. */
public interface SettingStore {
  /** The value that was stored under exactly this name. Empty if none was. */
  Optional<String> find(String name);

  /** Stores a value for good. Fails if the name has one, so that of two nodes only one makes it. */
  void insert(String name, String value);
}
