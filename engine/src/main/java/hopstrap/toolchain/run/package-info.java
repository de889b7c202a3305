/** A program in a machine: what it is given, and how it goes on. */
@NullMarked
package hopstrap.toolchain.run;

import org.jspecify.annotations.NullMarked;
