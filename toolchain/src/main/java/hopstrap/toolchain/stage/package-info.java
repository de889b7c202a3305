/** Where the sources lie on the host. The rest of this package is in the engine. */
@NullMarked
package hopstrap.toolchain.stage;

import org.jspecify.annotations.NullMarked;
