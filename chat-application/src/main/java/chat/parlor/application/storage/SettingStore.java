package chat.parlor.application.storage;

import java.util.Optional;

/** Port: values that are made once for each database, such as its epoch. */
public interface SettingStore {
  Optional<String> find(String name);

  /** Fails if the name has a value. */
  void insert(String name, String value);
}
