/** The interface that every emulated machine stands behind, and the parts that they share. */
@NullMarked
package hopstrap.machine;

import org.jspecify.annotations.NullMarked;
