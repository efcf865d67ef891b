/** Keeps files in an S3 bucket, which clients reach by presigned URLs. */
@NullMarked
package chat.parlor.s3;

import org.jspecify.annotations.NullMarked;
