/** A 6502 with RAM and a console, and nothing else. */
@NullMarked
package hopstrap.machine.bare;

import org.jspecify.annotations.NullMarked;
