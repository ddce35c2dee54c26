/** Writes tables and week grids as .xlsx. */
@NullMarked
package org.pbls.xlsx.writing;

import org.jspecify.annotations.NullMarked;
