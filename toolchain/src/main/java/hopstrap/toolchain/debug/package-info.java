/** The debugger at a terminal, or fed from a file. The rest of this package is in the engine. */
@NullMarked
package hopstrap.toolchain.debug;

import org.jspecify.annotations.NullMarked;
