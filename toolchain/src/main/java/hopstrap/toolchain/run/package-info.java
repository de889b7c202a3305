/** The host's keyboard, screen and drives. The rest of this package is in the engine. */
@NullMarked
package hopstrap.toolchain.run;

import org.jspecify.annotations.NullMarked;
