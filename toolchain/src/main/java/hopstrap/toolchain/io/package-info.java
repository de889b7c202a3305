/** The host's files and streams, the text that goes through them, and how a command fails. */
@NullMarked
package hopstrap.toolchain.io;

import org.jspecify.annotations.NullMarked;
