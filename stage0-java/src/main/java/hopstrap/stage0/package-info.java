/** What the seed's translators share: numbered lines in, and errors that point at them. */
@NullMarked
package hopstrap.stage0;

import org.jspecify.annotations.NullMarked;
