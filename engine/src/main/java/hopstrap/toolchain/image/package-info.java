/** Disk images in memory: their files, and what a machine's drive makes of them. */
@NullMarked
package hopstrap.toolchain.image;

import org.jspecify.annotations.NullMarked;
