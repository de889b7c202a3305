/**
 * The seed compiler for Micro-Pascal. It has the same structure as {@code
 * stage1-sources/micropascal}, and gives the same text and the same errors.
 */
@NullMarked
package hopstrap.stage0.micropascal;

import org.jspecify.annotations.NullMarked;
