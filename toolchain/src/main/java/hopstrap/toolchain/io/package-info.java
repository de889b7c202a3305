/** The host's own files and streams. The rest of this package is in the engine. */
@NullMarked
package hopstrap.toolchain.io;

import org.jspecify.annotations.NullMarked;
