package chat.parlor.jdbi.internal.file;

import chat.parlor.application.storage.UploadStore;
import chat.parlor.domain.file.Upload;
import chat.parlor.domain.file.UploadId;
import chat.parlor.domain.user.UserId;
import chat.parlor.jdbi.internal.sql.Arguments;
import chat.parlor.jdbi.internal.sql.Columns;
import chat.parlor.jdbi.internal.sql.Dialect;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.StatementContext;

/** Uploads, in {@code parlor_uploads}. */
public final class JdbiUploads implements UploadStore {
  private static final String SELECT =
      """
      SELECT id, uploader_id, file_name, content_type, size, waveform, avatar_key, created_at,
             stage, sealed_as, due_at
      FROM parlor_uploads
      """;

  private final Handle handle;
  private final Dialect dialect;

  public JdbiUploads(Handle handle, Dialect dialect) {
    this.handle = handle;
    this.dialect = dialect;
  }

  @Override
  public void insert(Upload upload) {
    var insert =
        handle.createUpdate(
            """
            INSERT INTO parlor_uploads (id, uploader_id, file_name, content_type, size, waveform,
                avatar_key, created_at, stage, sealed_as, due_at)
            VALUES (:id, :uploaderId, :fileName, :contentType, :size, :waveform,
                :avatarKey, :createdAt, :stage, :sealedAs, :dueAt)
            """);
    bind(insert, upload).execute();
  }

  @Override
  public Optional<Upload> find(UploadId id) {
    return handle.select(SELECT + "WHERE id = ?", id.value()).map(JdbiUploads::read).findOne();
  }

  @Override
  public Map<UploadId, Upload> findAll(Collection<UploadId> ids) {
    return byId(ids, "");
  }

  @Override
  public Optional<Upload> findByAvatarKey(String key) {
    return handle.select(SELECT + "WHERE avatar_key = ?", key).map(JdbiUploads::read).findOne();
  }

  @Override
  public Map<UploadId, Upload> lock(Collection<UploadId> ids) {
    // On H2 the one writer has no rival.
    return byId(ids, dialect == Dialect.H2 ? "" : " ORDER BY id FOR UPDATE");
  }

  @Override
  public void update(Collection<Upload> uploads) {
    if (uploads.isEmpty()) return;
    var batch =
        handle.prepareBatch(
            """
            UPDATE parlor_uploads
            SET file_name = :fileName, waveform = :waveform, avatar_key = :avatarKey,
                stage = :stage, sealed_as = :sealedAs, due_at = :dueAt
            WHERE id = :id
            """);
    uploads.forEach(upload -> bind(batch, upload).add());
    batch.execute();
  }

  @Override
  public void delete(UploadId id) {
    handle.execute("DELETE FROM parlor_uploads WHERE id = ?", id.value());
  }

  @Override
  public List<Upload> nextDue(int limit) {
    // With a bound, H2 starts its walk of the index past the many that are null.
    return handle
        .select(SELECT + "WHERE due_at >= ? ORDER BY due_at LIMIT ?", Instant.EPOCH, limit)
        .map(JdbiUploads::read)
        .list();
  }

  @Override
  public List<UploadId> unusedBy(UserId uploader, int limit) {
    // Every unused upload has a due time, and few others do.
    return handle
        .select(
            SELECT + "WHERE due_at >= ? AND uploader_id = ? AND stage = 'UNUSED' LIMIT ?",
            Instant.EPOCH,
            uploader,
            limit)
        .map(JdbiUploads::read)
        .map(Upload::id)
        .list();
  }

  @Override
  public Set<UploadId> inUse(Collection<UploadId> ids) {
    return Set.copyOf(
        Arguments.inChunks(
            ids,
            chunk ->
                handle
                    .createQuery(
                        """
                        SELECT u.id FROM parlor_uploads u
                        WHERE u.id = ANY(:ids)
                          AND (EXISTS (SELECT 1 FROM parlor_attachments WHERE upload_id = u.id)
                            OR EXISTS (SELECT 1 FROM parlor_avatars WHERE upload_id = u.id))
                        """)
                    .bind("ids", Arguments.uuids(chunk, UploadId::value))
                    .map((row, context) -> new UploadId(Columns.uuid(row, "id")))
                    .list()));
  }

  private Map<UploadId, Upload> byId(Collection<UploadId> ids, String locking) {
    return Arguments.mapInChunks(
        Set.copyOf(ids),
        chunk ->
            handle
                .createQuery(SELECT + "WHERE id = ANY(:ids)" + locking)
                .bind("ids", Arguments.uuids(chunk, UploadId::value))
                .map(JdbiUploads::read)
                .map(upload -> Map.entry(upload.id(), upload))
                .list());
  }

  private static <S extends SqlStatement<S>> S bind(S statement, Upload upload) {
    return statement
        .bind("id", upload.id().value())
        .bind("waveform", Waveforms.write(upload.waveform()))
        .bind("stage", upload.stage().name())
        .bindMethods(upload);
  }

  private static Upload read(ResultSet row, StatementContext context) throws SQLException {
    return Upload.builder()
        .id(new UploadId(Columns.uuid(row, "id")))
        .uploaderId(Columns.user(row, "uploader_id"))
        .fileName(row.getString("file_name"))
        .contentType(row.getString("content_type"))
        .size(row.getLong("size"))
        .waveform(Waveforms.read(row.getString("waveform")))
        .avatarKey(row.getString("avatar_key"))
        .createdAt(Columns.time(row, "created_at"))
        .stage(Upload.Stage.valueOf(row.getString("stage")))
        .sealedAs(row.getString("sealed_as"))
        .dueAt(Columns.timeOrNull(row, "due_at"))
        .build();
  }
}
