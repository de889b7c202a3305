/** Builds the stages, compares them, and reports. */
@NullMarked
package hopstrap.toolchain.bootstrap;

import org.jspecify.annotations.NullMarked;
