/**
 * The seed compiler for Small. It has the same structure as {@code stage1-sources/small}, and gives
 * the same text and the same errors, so that the two read side by side.
 */
@NullMarked
package hopstrap.stage0.small;

import org.jspecify.annotations.NullMarked;
