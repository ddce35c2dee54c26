/** Finds the tables among the files of a folder or archive, or the sheets of a workbook. */
@NullMarked
package org.pbls.sheets.book;

import org.jspecify.annotations.NullMarked;
