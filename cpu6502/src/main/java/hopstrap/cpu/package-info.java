/** The NMOS 6502: its opcode table, the processor, its bus and a disassembler. */
@NullMarked
package hopstrap.cpu;

import org.jspecify.annotations.NullMarked;
