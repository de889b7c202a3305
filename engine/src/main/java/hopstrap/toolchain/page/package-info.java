/** HTML pages that need nothing from outside themselves. */
@NullMarked
package hopstrap.toolchain.page;

import org.jspecify.annotations.NullMarked;
