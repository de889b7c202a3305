/** Assembled programs, and the machines that they are made for. */
@NullMarked
package hopstrap.toolchain.program;

import org.jspecify.annotations.NullMarked;
