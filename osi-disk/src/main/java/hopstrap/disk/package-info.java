/**
 * Ohio Scientific floppy disks, from their bits up.
 *
 * <p>A {@link hopstrap.disk.Disk} holds nothing but the line bits of its tracks. Sectors, the
 * directory and files are read out of those bits and written back into them, so whatever an
 * operation does not touch stays as it was, in whatever format it is.
 */
@NullMarked
package hopstrap.disk;

import org.jspecify.annotations.NullMarked;
