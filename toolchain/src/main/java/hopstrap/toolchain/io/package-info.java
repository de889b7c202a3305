/** The host's files, and how a command fails. */
@NullMarked
package hopstrap.toolchain.io;

import org.jspecify.annotations.NullMarked;
