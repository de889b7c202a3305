/**
 * What the seed's translators share: numbered lines in, and errors that point at them.
 *
 * <p>Each compiler has a package to itself, and in all of them one job has one name:
 *
 * <ul>
 *   <li>{@code Compiler.compile} translates a whole source, and throws at its first error.
 *   <li>{@code Scanner.advance} reads the next token.
 *   <li>{@code Declarations}, {@code Statements} and {@code Expressions} have a method for each
 *       rule of the grammar, with the rule above it.
 *   <li>{@code Symbols} is the table of names, and is full when the self-hosted one would be.
 *   <li>{@code Output.emit} adds to the object.
 * </ul>
 */
@NullMarked
package hopstrap.stage0;

import org.jspecify.annotations.NullMarked;
