/** Durable jobs: the queue, and what it keeps in the store. */
@NullMarked
package org.pbls.server.jobs;

import org.jspecify.annotations.NullMarked;
