/** Finds the tests in folders, runs them, and compares what they do with what was approved. */
@NullMarked
package hopstrap.toolchain.snapshot;

import org.jspecify.annotations.NullMarked;
