/**
 * An Atari 800 XL as a program under DOS 2 sees it. Java supplies the loader, CIO and the handlers
 * of E:, K: and D:, behind the entry points that Atari documents.
 */
@NullMarked
package hopstrap.machine.atari;

import org.jspecify.annotations.NullMarked;
