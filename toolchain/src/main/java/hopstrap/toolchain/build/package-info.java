/** Translators, seed and self-hosted, behind one interface, and the formats of their results. */
@NullMarked
package hopstrap.toolchain.build;

import org.jspecify.annotations.NullMarked;
