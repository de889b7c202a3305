/** What stands behind the Atari's D: device: files in memory, or a DOS 2 disk in an ATR image. */
@NullMarked
package hopstrap.machine.atari.disk;

import org.jspecify.annotations.NullMarked;
