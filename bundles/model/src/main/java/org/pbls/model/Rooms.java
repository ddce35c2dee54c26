package org.pbls.model;

import org.osgi.annotation.versioning.ProviderType;

/** Where the events of a scope are. A rule may ask only about the events that it listed, and only while it is being called. */
@ProviderType
public interface Rooms {
    /** Returns an event's room, or {@link Assignment#UNPLACED} if it is left out or needs none. */
    int roomOf(int event);
}
