package org.pbls.model;

import org.osgi.annotation.versioning.ProviderType;

/** When the events of a scope are. A rule may ask only about the events that it listed, and only while it is being called. */
@ProviderType
public interface Times {
    /** Returns an event's first slot, or {@link Assignment#UNPLACED} if it is left out. */
    int slotOf(int event);

    /** Returns an event's day, or {@link Assignment#UNPLACED} if it is left out. */
    int dayOf(int event);
}
