/** A {@link hopstrap.toolchain.format.Codec} for each kind of file, which {@code Format} lists. */
@NullMarked
package hopstrap.toolchain.format;

import org.jspecify.annotations.NullMarked;
