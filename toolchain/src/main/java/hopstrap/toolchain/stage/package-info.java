/** The table of the self-hosted programs, and one stage's build of them. */
@NullMarked
package hopstrap.toolchain.stage;

import org.jspecify.annotations.NullMarked;
