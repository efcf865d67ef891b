package chat.parlor.lucene;

import chat.parlor.application.storage.SearchIndex.Seals;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Map;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;

/** Decides whether the files in a directory can be trusted, and saves them so that they can. */
final class IndexFiles {
  private static final System.Logger LOG = System.getLogger(IndexFiles.class.getName());

  /** Raise it when the documents, or the terms that Parlor makes of a text, change. */
  private static final String FORMAT = "1";

  private IndexFiles() {}

  /** A writer on what the directory holds, or on nothing if that is of no use. */
  static IndexWriter openWriter(Directory directory, Seals seals) throws IOException {
    try (var lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
      String seal = sealOfSoundIndex(directory);
      if (seal.isEmpty() || !seals.isKnown(seal)) {
        lock.ensureValid();
        clear(directory);
      }
    }
    var merges = new LogByteSizeMergePolicy();
    // Merges run on the caller's thread, so none may keep a shutdown waiting for long.
    merges.setMaxMergeMB(16);
    var config =
        new IndexWriterConfig()
            .setMergePolicy(merges)
            .setMergeScheduler(new SerialMergeScheduler())
            .setMaxFullFlushMergeWaitMillis(0)
            .setCommitOnClose(false);
    return new IndexWriter(directory, config);
  }

  static void save(IndexWriter writer, Seals seals) throws IOException {
    writer.setLiveCommitData(Map.of("format", FORMAT, "seal", seals.issue()).entrySet());
    writer.commit();
  }

  /** Empty if there is no index, or one of another format, or a checksum is wrong. */
  private static String sealOfSoundIndex(Directory directory) {
    try (var reader = DirectoryReader.open(directory)) {
      for (var leaf : reader.leaves()) leaf.reader().checkIntegrity();
      var notes = reader.getIndexCommit().getUserData();
      return FORMAT.equals(notes.get("format")) ? notes.getOrDefault("seal", "") : "";
    } catch (IOException | RuntimeException unreadable) {
      return "";
    }
  }

  /** Deletes Lucene's own files, and no others. */
  private static void clear(Directory directory) throws IOException {
    boolean any = false;
    for (String name : directory.listAll()) {
      if (name.matches("(pending_)?segments_\\w+")
          || IndexFileNames.CODEC_FILE_PATTERN.matcher(name).matches()) {
        directory.deleteFile(name);
        any = true;
      }
    }
    if (any) LOG.log(Level.INFO, "The search index cannot be used as it is, and is made again.");
  }
}
