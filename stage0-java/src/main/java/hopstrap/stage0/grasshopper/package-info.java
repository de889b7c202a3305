/**
 * The seed compiler for GRASSHOPPER. It has the same structure as {@code
 * stage1-sources/grasshopper}, and gives the same text and the same errors, so that the two read
 * side by side. Tables and sections named in the comments are those of Mary Ann Lawry's thesis
 * (McMaster University, 1981).
 */
@NullMarked
package hopstrap.stage0.grasshopper;

import org.jspecify.annotations.NullMarked;
