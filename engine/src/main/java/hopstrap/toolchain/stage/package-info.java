/** The table of the self-hosted programs, one stage's build of them, and how the host runs one. */
@NullMarked
package hopstrap.toolchain.stage;

import org.jspecify.annotations.NullMarked;
