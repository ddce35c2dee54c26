/** JMH benchmarks of the hot path. */
@NullMarked
package org.pbls.jmh;

import org.jspecify.annotations.NullMarked;
