/** A table as a file has it: its cells as text, the limits on them, and what is wrong with them. */
@NullMarked
package org.pbls.sheets.grid;

import org.jspecify.annotations.NullMarked;
