/** Which language goes with which machine and format. */
@NullMarked
package hopstrap.toolchain.route;

import org.jspecify.annotations.NullMarked;
