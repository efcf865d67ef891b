package chat.parlor.jdbi.internal.backup;

import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import chat.parlor.jdbi.internal.database.Snapshot;
import chat.parlor.jdbi.internal.sql.Columns;
import java.util.List;
import java.util.UUID;

/** The accepted bytes of an upload. They never change, and can only be erased. */
record StoredFile(MediaKey key, long size) {
  static final String HEADER = "upload_id\tcopy\tsize";

  /** The files that are in use, or can still be used, at this moment. */
  static List<StoredFile> in(Snapshot snapshot) {
    if (!snapshot.has("parlor_uploads")) return List.of();
    return snapshot
        .handle()
        .select(
            """
            SELECT id, sealed_as, size FROM parlor_uploads
            WHERE sealed_as IS NOT NULL AND stage <> 'DISCARDED'
            """)
        .setFetchSize(1_000)
        .map(
            (row, context) ->
                of(Columns.uuid(row, "id"), row.getString("sealed_as"), row.getLong("size")))
        .list();
  }

  /**
   * Reads what {@link #line} wrote.
   *
   * @throws IllegalArgumentException if it is anything else
   */
  static StoredFile parse(String line) {
    String[] fields = line.split("\t", -1);
    if (fields.length != 3) throw new IllegalArgumentException();
    return of(UUID.fromString(fields[0]), fields[1], Long.parseLong(fields[2]));
  }

  String line() {
    return Lines.of(List.of(key.upload().toString(), key.copy(), Long.toString(size)));
  }

  String entry() {
    return "files/" + key.upload() + "_" + key.copy();
  }

  private static StoredFile of(UUID upload, String copy, long size) {
    return new StoredFile(new MediaKey(new UploadId(upload), copy), size);
  }
}
