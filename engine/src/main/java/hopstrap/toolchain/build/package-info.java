/** Translators, seed and self-hosted, behind one interface, and the table of formats. */
@NullMarked
package hopstrap.toolchain.build;

import org.jspecify.annotations.NullMarked;
