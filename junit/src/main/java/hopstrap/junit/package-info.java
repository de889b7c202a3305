/** The tests of {@code hop test}, for a Java project that runs its tests with JUnit 5. */
@NullMarked
package hopstrap.junit;

import org.jspecify.annotations.NullMarked;
