/** The jobs' bytes in SQLite: checked, erased when deleted, backed up, and taken over from release 1. */
@NullMarked
package org.pbls.server.store;

import org.jspecify.annotations.NullMarked;
