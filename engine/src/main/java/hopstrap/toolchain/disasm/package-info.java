/** Turns a binary back into a source that assembles to the same bytes. */
@NullMarked
package hopstrap.toolchain.disasm;

import org.jspecify.annotations.NullMarked;
