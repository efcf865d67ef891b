/**
 * The storage ports. An adapter keeps what it is told, and decides nothing. Start from {@link
 * chat.parlor.application.storage.Storage}.
 *
 * <p>A store belongs to one transaction. One thread uses it, until that ends, and it sees what the
 * transaction has written. Text, and times to the microsecond, come back exactly as they were
 * given. A {@code limit} is the most to give, and can be {@code Integer.MAX_VALUE}.
 *
 * <p>Where a method "fails", it throws any unchecked exception but a refusal or a {@link
 * chat.parlor.application.storage.StorageException}. Parlor then has the transaction rolled back,
 * and runs its changes again one by one.
 *
 * <p>A later release adds new ports, or methods with defaults. The records here keep their
 * components, since an adapter that was written before could neither fill nor store a new one.
 */
@NullMarked
package chat.parlor.application.storage;

import org.jspecify.annotations.NullMarked;
