/**
 * For each port, the JUnit tests that its adapters must pass. Extend one in your own tests. They
 * need JUnit Jupiter and AssertJ, which you add yourself.
 *
 * <p>A later release may add tests to a contract, but no abstract method.
 */
@NullMarked
package chat.parlor.testkit.contract;

import org.jspecify.annotations.NullMarked;
