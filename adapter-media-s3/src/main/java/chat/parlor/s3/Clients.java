package chat.parlor.s3;

import chat.parlor.application.media.MediaKey;
import chat.parlor.domain.file.UploadId;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.retry.RetryMode;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3Configuration;
import software.amazon.awssdk.services.s3.model.GetObjectRequest;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/**
 * The SDK's clients for one bucket. The region, credentials and defaults mode are all set here, or
 * the SDK would look for them, and in the end ask its cloud's metadata service.
 */
final class Clients {
  private static final Duration OWN_URL_LIFE = Duration.ofMinutes(15);

  private final Bucket bucket;
  private final S3Client s3;
  private final S3Presigner forParlor;
  private final S3Presigner forUsers;

  Clients(Bucket bucket) {
    this.bucket = bucket;
    var client =
        S3Client.builder()
            .region(Region.of(bucket.region()))
            .credentialsProvider(credentials(bucket))
            .defaultsMode(DefaultsMode.STANDARD)
            .disableS3ExpressSessionAuth(true)
            .forcePathStyle(bucket.endpoint().isPresent())
            // Many other stores do not know Amazon's newer checksums.
            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
            .overrideConfiguration(
                config ->
                    config
                        .defaultProfileFile(ProfileFile.aggregator().build())
                        .retryStrategy(RetryMode.STANDARD))
            .httpClientBuilder(
                UrlConnectionHttpClient.builder()
                    .connectionTimeout(StreamedPut.CONNECT_TIMEOUT)
                    .socketTimeout(StreamedPut.READ_TIMEOUT));
    bucket.endpoint().ifPresent(client::endpointOverride);
    s3 = client.build();
    forParlor = presigner(bucket, bucket.endpoint());
    forUsers = presigner(bucket, bucket.publicEndpoint().or(bucket::endpoint));
  }

  URI ownUploadUrl(MediaKey key) {
    return sign(forParlor, put(key).build(), OWN_URL_LIFE);
  }

  /** The size is signed too, so the store itself refuses any other. */
  URI uploadUrl(MediaKey key, String contentType, long size, Duration life) {
    return sign(forUsers, put(key).contentType(contentType).contentLength(size).build(), life);
  }

  URI downloadUrl(MediaKey key, String contentType, String disposition, Duration life) {
    var get =
        get(key)
            .responseContentType(contentType)
            .responseContentDisposition(disposition)
            .responseCacheControl("private, max-age=" + life.toSeconds())
            .build();
    var signed = forUsers.presignGetObject(it -> it.getObjectRequest(get).signatureDuration(life));
    return URI.create(signed.url().toString());
  }

  InputStream read(MediaKey key, long offset, long length) throws IOException {
    String range = "bytes=" + offset + "-" + (offset + length - 1);
    return call(() -> s3.getObject(get(key).range(range).build()));
  }

  OptionalLong copy(MediaKey source, MediaKey target) throws IOException {
    try {
      call(
          () ->
              s3.copyObject(
                  it ->
                      it.sourceBucket(bucket.name())
                          .sourceKey(bucket.key(source))
                          .destinationBucket(bucket.name())
                          .destinationKey(bucket.key(target))));
    } catch (NoSuchFileException nothingSent) {
      return OptionalLong.empty();
    }
    var head = call(() -> s3.headObject(it -> it.bucket(bucket.name()).key(bucket.key(target))));
    return OptionalLong.of(head.contentLength());
  }

  List<MediaKey> list(UploadId upload) throws IOException {
    String folder = bucket.folder(upload);
    return call(
        () ->
            s3
                .listObjectsV2Paginator(it -> it.bucket(bucket.name()).prefix(folder))
                .contents()
                .stream()
                .map(object -> object.key().substring(folder.length()))
                .filter(MediaKey::isCopyName)
                .map(copy -> new MediaKey(upload, copy))
                .toList());
  }

  void delete(MediaKey key) throws IOException {
    call(() -> s3.deleteObject(it -> it.bucket(bucket.name()).key(bucket.key(key))));
  }

  void close() {
    s3.close();
    forParlor.close();
    forUsers.close();
  }

  private PutObjectRequest.Builder put(MediaKey key) {
    return PutObjectRequest.builder().bucket(bucket.name()).key(bucket.key(key));
  }

  private GetObjectRequest.Builder get(MediaKey key) {
    return GetObjectRequest.builder().bucket(bucket.name()).key(bucket.key(key));
  }

  private static URI sign(S3Presigner presigner, PutObjectRequest put, Duration life) {
    var signed = presigner.presignPutObject(it -> it.putObjectRequest(put).signatureDuration(life));
    return URI.create(signed.url().toString());
  }

  /** The store's own sentences are left out: some quote the access key. */
  private static <T> T call(Supplier<T> request) throws IOException {
    try {
      return request.get();
    } catch (NoSuchKeyException absent) {
      throw new NoSuchFileException("No such object.");
    } catch (AwsServiceException refusal) {
      var details = refusal.awsErrorDetails();
      throw new IOException(
          "S3 answered "
              + refusal.statusCode()
              + (details == null ? "" : " " + details.errorCode()));
    } catch (SdkException failure) {
      throw new IOException("S3 did not answer: " + failure.getMessage());
    }
  }

  private static S3Presigner presigner(Bucket bucket, Optional<URI> endpoint) {
    var presigner =
        S3Presigner.builder()
            .region(Region.of(bucket.region()))
            .credentialsProvider(credentials(bucket))
            .disableS3ExpressSessionAuth(true)
            .serviceConfiguration(
                S3Configuration.builder().pathStyleAccessEnabled(endpoint.isPresent()).build());
    endpoint.ifPresent(presigner::endpointOverride);
    return presigner.build();
  }

  private static StaticCredentialsProvider credentials(Bucket bucket) {
    return StaticCredentialsProvider.create(
        AwsBasicCredentials.create(bucket.accessKey(), bucket.secretKey()));
  }
}
