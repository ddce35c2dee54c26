/** Late acceptance, and an example of the shortest kind of local search. */
@NullMarked
package org.pbls.lateacceptance;

import org.jspecify.annotations.NullMarked;
