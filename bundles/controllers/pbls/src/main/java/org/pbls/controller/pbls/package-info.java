/** Population Based Local Search: Fig. 1 of the paper. */
@NullMarked
package org.pbls.controller.pbls;

import org.jspecify.annotations.NullMarked;
