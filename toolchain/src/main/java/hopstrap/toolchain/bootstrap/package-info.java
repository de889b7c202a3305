/** The bootstrap's progress on the screen. The rest of this package is in the engine. */
@NullMarked
package hopstrap.toolchain.bootstrap;

import org.jspecify.annotations.NullMarked;
