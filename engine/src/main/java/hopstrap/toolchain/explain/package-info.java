/** The page that shows a source beside what became of it. */
@NullMarked
package hopstrap.toolchain.explain;

import org.jspecify.annotations.NullMarked;
