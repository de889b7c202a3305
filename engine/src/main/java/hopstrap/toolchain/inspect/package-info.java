/** Watching a 6502 program one instruction at a time: its names, calls, trace and profile. */
@NullMarked
package hopstrap.toolchain.inspect;

import org.jspecify.annotations.NullMarked;
