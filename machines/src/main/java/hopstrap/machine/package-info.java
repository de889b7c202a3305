/** The interface that every emulated machine stands behind. */
@NullMarked
package hopstrap.machine;

import org.jspecify.annotations.NullMarked;
