/** Programs and disks for the Atari, and the way in which the host works a tool on it. */
@NullMarked
package hopstrap.toolchain.atari;

import org.jspecify.annotations.NullMarked;
