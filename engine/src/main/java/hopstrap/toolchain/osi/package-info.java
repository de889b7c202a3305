/** The host as the operator of an OSI: it prepares disks, boots the machine and types at it. */
@NullMarked
package hopstrap.toolchain.osi;

import org.jspecify.annotations.NullMarked;
