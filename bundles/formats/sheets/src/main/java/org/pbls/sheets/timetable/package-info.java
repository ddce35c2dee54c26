/** Reads a timetable from its table. */
@NullMarked
package org.pbls.sheets.timetable;

import org.jspecify.annotations.NullMarked;
