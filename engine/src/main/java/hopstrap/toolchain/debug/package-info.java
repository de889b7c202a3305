/**
 * The debugger. {@code Debugger} obeys the commands, {@code Execution} runs the machine until
 * something stops it, {@code Inspection} shows it, and a {@code Desk} is where the user sits.
 */
@NullMarked
package hopstrap.toolchain.debug;

import org.jspecify.annotations.NullMarked;
