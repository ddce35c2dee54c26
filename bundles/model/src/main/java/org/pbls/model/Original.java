package org.pbls.model;

/**
 * The file that an instance was read from, for a format that writes a timetable into the user's own file. No search looks at it.
 * Immutable.
 *
 * @param format the format's extension
 * @param text all of the file
 */
public record Original(String format, String text) {}
