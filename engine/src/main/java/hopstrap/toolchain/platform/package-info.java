/** A {@link hopstrap.toolchain.platform.Platform} for each machine, which {@code Target} lists. */
@NullMarked
package hopstrap.toolchain.platform;

import org.jspecify.annotations.NullMarked;
