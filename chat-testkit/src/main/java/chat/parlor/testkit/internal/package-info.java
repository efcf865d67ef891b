/** Waiting, racing, paging and scratch space, which all the contracts use. */
@NullMarked
package chat.parlor.testkit.internal;

import org.jspecify.annotations.NullMarked;
