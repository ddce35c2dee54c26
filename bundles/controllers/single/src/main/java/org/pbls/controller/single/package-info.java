/** One local search on its own. */
@NullMarked
package org.pbls.controller.single;

import org.jspecify.annotations.NullMarked;
