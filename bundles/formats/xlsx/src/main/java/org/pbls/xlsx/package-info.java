/** Instances and timetables as .xlsx workbooks. */
@NullMarked
package org.pbls.xlsx;

import org.jspecify.annotations.NullMarked;
