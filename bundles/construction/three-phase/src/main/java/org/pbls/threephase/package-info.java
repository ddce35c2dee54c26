/** The constructive heuristic of section 3.1 of the paper. */
@NullMarked
package org.pbls.threephase;

import org.jspecify.annotations.NullMarked;
