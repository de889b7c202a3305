/** The {@code hop} command. */
@NullMarked
package hopstrap.toolchain.cli;

import org.jspecify.annotations.NullMarked;
