/** Text and hexadecimal, how a command fails, and where files and workers come from. */
@NullMarked
package hopstrap.toolchain.io;

import org.jspecify.annotations.NullMarked;
