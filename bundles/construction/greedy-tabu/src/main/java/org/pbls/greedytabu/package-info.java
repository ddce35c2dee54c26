/** A construction that is strong on feasibility. */
@NullMarked
package org.pbls.greedytabu;

import org.jspecify.annotations.NullMarked;
