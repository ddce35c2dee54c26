/** Reads the sheets of .xlsx and .ods files as grids of text. */
@NullMarked
package org.pbls.xlsx.reading;

import org.jspecify.annotations.NullMarked;
