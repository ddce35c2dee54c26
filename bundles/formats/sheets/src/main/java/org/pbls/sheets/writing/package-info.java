/** Writes instances and timetables as tables. */
@NullMarked
package org.pbls.sheets.writing;

import org.jspecify.annotations.NullMarked;
