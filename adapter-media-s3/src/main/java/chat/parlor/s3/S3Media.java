package chat.parlor.s3;

import chat.parlor.application.media.Media;
import chat.parlor.application.media.MediaKey;
import chat.parlor.application.media.Presigner;
import chat.parlor.domain.file.UploadId;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Keeps files in a bucket of S3, or of a store that speaks its protocol.
 *
 * <pre>{@code
 * var media = S3Media.builder().bucket("chat").region("eu-west-1").credentials(id, secret).build();
 * Parlor.builder().storage(storage).files(FileOptions.of(media)).build();
 * }</pre>
 *
 * <p>It uses the credentials that it is given, and looks for no others. Nothing is loaded or
 * contacted before the first use. Close it after the Parlor.
 */
public final class S3Media implements Media, AutoCloseable {
  private final Bucket bucket;
  private @Nullable Clients clients;
  private boolean closed;

  private S3Media(Bucket bucket) {
    this.bucket = bucket;
  }

  /** A builder that knows nothing yet of the bucket. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public void write(MediaKey key, InputStream bytes, long size) throws IOException {
    StreamedPut.send(clients().ownUploadUrl(key), bytes, size);
  }

  @Override
  public InputStream read(MediaKey key, long offset, long length) throws IOException {
    return clients().read(key, offset, length);
  }

  @Override
  public List<MediaKey> list(UploadId upload) throws IOException {
    return clients().list(upload);
  }

  @Override
  public void delete(MediaKey key) throws IOException {
    clients().delete(key);
  }

  @Override
  public Optional<Presigner> presigner() {
    return Optional.of(new Presigning());
  }

  /** Frees the SDK's clients. Any later use is an {@link IllegalStateException}. */
  @Override
  public synchronized void close() {
    closed = true;
    if (clients != null) clients.close();
  }

  private synchronized Clients clients() {
    if (closed) throw new IllegalStateException("This S3Media is closed.");
    if (clients == null) clients = new Clients(bucket);
    return clients;
  }

  private final class Presigning implements Presigner {
    @Override
    public URI uploadUrl(MediaKey key, String contentType, long size, Duration life) {
      return clients().uploadUrl(key, contentType, size, life);
    }

    @Override
    public URI downloadUrl(MediaKey key, String contentType, String disposition, Duration life) {
      return clients().downloadUrl(key, contentType, disposition, life);
    }

    @Override
    public OptionalLong copy(MediaKey source, MediaKey target) throws IOException {
      return clients().copy(source, target);
    }
  }

  /** Says where the bucket is. Its name, its region and the credentials are required. */
  public static final class Builder {
    private @Nullable String bucket;
    private @Nullable String region;
    private @Nullable String accessKey;
    private @Nullable String secretKey;
    private @Nullable URI endpoint;
    private @Nullable URI publicEndpoint;
    private String prefix = "";

    private Builder() {}

    /** The bucket, which must exist and should be private. */
    public Builder bucket(String name) {
      bucket = Objects.requireNonNull(name, "bucket");
      return this;
    }

    /** The bucket's region, such as {@code eu-west-1}. Requests are signed for it at any store. */
    public Builder region(String name) {
      region = Objects.requireNonNull(name, "region");
      return this;
    }

    /** A key that may list the bucket, and get, put and delete objects under the prefix. */
    public Builder credentials(String accessKeyId, String secretAccessKey) {
      accessKey = Objects.requireNonNull(accessKeyId, "accessKeyId");
      secretKey = Objects.requireNonNull(secretAccessKey, "secretAccessKey");
      return this;
    }

    /** A store other than Amazon's. The bucket's name then goes in the path. */
    public Builder endpoint(URI url) {
      endpoint = Objects.requireNonNull(url, "endpoint");
      return this;
    }

    /** Where clients reach the store, if not where Parlor does. */
    public Builder publicEndpoint(URI url) {
      publicEndpoint = Objects.requireNonNull(url, "publicEndpoint");
      return this;
    }

    /** Put before every key, as {@code chat/}, so that the bucket can hold other things too. */
    public Builder prefix(String text) {
      prefix = Objects.requireNonNull(text, "prefix");
      return this;
    }

    /**
     * Makes the adapter, without contacting the store.
     *
     * @throws IllegalStateException if something that is required is missing
     */
    public S3Media build() {
      return new S3Media(
          new Bucket(
              required(bucket, "bucket"),
              prefix,
              required(region, "region"),
              required(accessKey, "credentials"),
              required(secretKey, "credentials"),
              Optional.ofNullable(endpoint),
              Optional.ofNullable(publicEndpoint)));
    }

    private static String required(@Nullable String value, String name) {
      if (value != null && !value.isBlank()) return value;
      throw new IllegalStateException("Give the " + name + " before build().");
    }
  }
}
