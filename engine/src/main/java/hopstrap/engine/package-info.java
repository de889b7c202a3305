/**
 * The engine's front door. {@link hopstrap.engine.Hopstrap} takes a source, {@link
 * hopstrap.engine.Build} is what it became, and {@link hopstrap.engine.Running} is that in a
 * machine. Nothing here touches a file, a thread or a terminal of the host.
 */
@NullMarked
package hopstrap.engine;

import org.jspecify.annotations.NullMarked;
