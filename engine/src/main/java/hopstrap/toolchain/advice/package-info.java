/**
 * Adds to a translator's error what a 6502 has no room to work out. The verdict stays the
 * translator's, and no output of a translation passes through here.
 */
@NullMarked
package hopstrap.toolchain.advice;

import org.jspecify.annotations.NullMarked;
