/** A step of the build, which makes the archive's Maven repository and Javadoc. It is not shipped. */
@NullMarked
package org.pbls.repository;

import org.jspecify.annotations.NullMarked;
