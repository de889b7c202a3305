/**
 * The seed compiler for the bootstrap subset of C02. It has the same structure as {@code
 * stage1-sources/c02}, and gives the same text and the same errors, so that the two read side by
 * side. {@code docs/c02.md} describes the language and the code.
 */
@NullMarked
package hopstrap.stage0.c02;

import org.jspecify.annotations.NullMarked;
