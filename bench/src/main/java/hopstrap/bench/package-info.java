/** What {@code make bench} measures. It runs in the root of a checkout. */
@NullMarked
package hopstrap.bench;

import org.jspecify.annotations.NullMarked;
