/**
 * The Micro-Pascal machine of Bandy's thesis (1977): a stack machine with a display. {@code
 * stage1-sources/intcode} is the same machine in C02.
 */
@NullMarked
package hopstrap.machine.intcode;

import org.jspecify.annotations.NullMarked;
