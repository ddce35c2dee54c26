/** The tables of an instance and of a timetable, whatever kind of file they are in. */
@NullMarked
package org.pbls.sheets;

import org.jspecify.annotations.NullMarked;
