/** What has happened, as plain values: each node turns them into events for its own subscribers. */
@NullMarked
package chat.parlor.application.internal.notice;

import org.jspecify.annotations.NullMarked;
