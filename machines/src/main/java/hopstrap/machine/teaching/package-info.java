/**
 * Safigan's teaching simulator (1983): a small machine with the 6502's mnemonics, which runs its
 * source line by line. {@code Fields} takes a line apart, {@code Translator} makes a {@code Lesson}
 * of the lines, and {@code TeachingMachine} runs that.
 */
@NullMarked
package hopstrap.machine.teaching;

import org.jspecify.annotations.NullMarked;
