/** Running a program or a disk, with the host's keyboard and screen. */
@NullMarked
package hopstrap.toolchain.run;

import org.jspecify.annotations.NullMarked;
