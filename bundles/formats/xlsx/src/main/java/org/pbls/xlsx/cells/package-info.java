/** How a workbook stores the value of a cell, and the text that its format shows. */
@NullMarked
package org.pbls.xlsx.cells;

import org.jspecify.annotations.NullMarked;
