/** A serial Ohio Scientific Challenger with floppy disks, emulated at its registers. */
@NullMarked
package hopstrap.machine.osi;

import org.jspecify.annotations.NullMarked;
