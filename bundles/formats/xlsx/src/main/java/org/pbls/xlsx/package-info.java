/** Instances and timetables as workbooks: .xlsx, and for reading also .xlsm and .ods. */
@NullMarked
package org.pbls.xlsx;

import org.jspecify.annotations.NullMarked;
