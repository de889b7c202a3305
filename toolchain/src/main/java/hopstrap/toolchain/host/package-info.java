/** What this process lends the engine: its files, its threads and its table of characters. */
@NullMarked
package hopstrap.toolchain.host;

import org.jspecify.annotations.NullMarked;
