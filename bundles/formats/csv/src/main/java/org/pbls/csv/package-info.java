/** Instances as folders or archives of CSV files, and timetables as one. */
@NullMarked
package org.pbls.csv;

import org.jspecify.annotations.NullMarked;
