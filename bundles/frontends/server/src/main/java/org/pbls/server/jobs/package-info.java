/** Durable jobs: the queue, and the store behind it. */
@NullMarked
package org.pbls.server.jobs;

import org.jspecify.annotations.NullMarked;
