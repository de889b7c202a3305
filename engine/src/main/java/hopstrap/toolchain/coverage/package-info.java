/** Counts how often each source line is reached, in programs and in the self-hosted tools. */
@NullMarked
package hopstrap.toolchain.coverage;

import org.jspecify.annotations.NullMarked;
