/**
 * A {@link hopstrap.toolchain.language.Definition} for each language, which {@code Language} lists,
 * and the host's side of the dialogue with its tool and its seed.
 */
@NullMarked
package hopstrap.toolchain.language;

import org.jspecify.annotations.NullMarked;
