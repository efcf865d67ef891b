package chat.parlor.domain.file.internal;

import static chat.parlor.domain.Refusal.Kind.CONFLICT;
import static chat.parlor.domain.Refusal.Kind.FORBIDDEN;
import static chat.parlor.domain.Refusal.Kind.INVALID;
import static chat.parlor.domain.Refusal.Kind.NOT_FOUND;
import static chat.parlor.domain.Refusal.Kind.TOO_LARGE;
import static chat.parlor.domain.Refusal.Kind.TOO_MANY;
import static chat.parlor.domain.Refusal.Kind.UNAVAILABLE;

import chat.parlor.domain.Refusal;

/** The refusals that concern files, with their codes. A released code never changes. */
public final class FileRefusals {
  private FileRefusals() {}

  public static Refusal uploadNotFound() {
    return Refusal.of(
        NOT_FOUND,
        "upload_not_found",
        "You have no such upload, or it is gone. Upload the file again.");
  }

  public static Refusal attachmentNotFound() {
    return Refusal.of(
        NOT_FOUND, "attachment_not_found", "There is no such attachment. Check the id.");
  }

  public static Refusal avatarNotFound() {
    return Refusal.of(NOT_FOUND, "avatar_not_found", "No avatar is in use at this URL.");
  }

  public static Refusal uploadIncomplete() {
    return Refusal.of(
        CONFLICT, "upload_incomplete", "The upload has no bytes yet. Send them first.");
  }

  public static Refusal uploadUsed() {
    return Refusal.of(
        CONFLICT,
        "upload_used",
        "The upload has been attached already. Forward its message, or upload the file again.");
  }

  public static Refusal uploadSealed() {
    return Refusal.of(
        CONFLICT, "upload_sealed", "The upload has other bytes already. Begin a new one.");
  }

  public static Refusal tooLarge(long maxBytes) {
    return Refusal.of(
        TOO_LARGE, "file_too_large", "Choose a file of at most " + maxBytes + " bytes.");
  }

  public static Refusal longerThanDeclared(long size) {
    return Refusal.of(
        TOO_LARGE, "file_too_large", "Send no more than the " + size + " bytes declared.");
  }

  public static Refusal shorterThanDeclared(long size) {
    return Refusal.of(INVALID, "file_too_short", "Send all of the " + size + " bytes declared.");
  }

  public static Refusal notOfType(String type) {
    return Refusal.of(
        INVALID,
        "wrong_file_type",
        "The bytes are not " + type + ". Declare the type that they are.");
  }

  public static Refusal brokeOff() {
    return Refusal.of(
        INVALID, "incomplete_body", "The bytes broke off, or took over an hour. Send them again.");
  }

  public static Refusal invalidLink() {
    return Refusal.of(FORBIDDEN, "invalid_file_link", "The link is not valid. Ask for a new one.");
  }

  public static Refusal linkExpired() {
    return Refusal.of(FORBIDDEN, "file_link_expired", "The link has expired. Ask for a new one.");
  }

  public static Refusal tooManyAtOnce(int limit) {
    return Refusal.of(TOO_MANY, "too_many_uploads", "Send at most " + limit + " files at once.");
  }

  public static Refusal mediaUnavailable() {
    return Refusal.of(
        UNAVAILABLE, "media_unavailable", "The file storage is not available. Try again shortly.");
  }

  public static Refusal bytesMissing() {
    return Refusal.of(NOT_FOUND, "file_not_found", "The file is no longer stored.");
  }
}
