/** Source text, each line with the place it came from, and the diagnostics that point there. */
@NullMarked
package hopstrap.toolchain.source;

import org.jspecify.annotations.NullMarked;
