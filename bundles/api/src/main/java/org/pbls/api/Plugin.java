package org.pbls.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Names and describes a {@link Neighbourhood}, {@link LocalSearch}, {@link Controller}, {@link Construction} or {@link Rule}. Put it
 * beside {@code @Component}; it becomes the service properties {@code pbls.name}, {@code pbls.description}, {@code
 * pbls.shake} and {@code pbls.weight}.
 *
 * <p>The class that bears it has one instance, which all runs and threads share.
 *
 * <p>Where two components have one name, the higher {@code service.ranking} is used, and between equals the one in the
 * bundle that was installed later.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Plugin {
    /** The prefix of the service properties. Declarative Services fixes this field's name. */
    @SuppressWarnings("checkstyle:ConstantName")
    String PREFIX_ = "pbls.";

    /** What users type: lower-case letters, digits and hyphens, starting with a letter. */
    String name();

    /** One line for listings and help. */
    String description();

    /** For a neighbourhood: whether it is meant to shake a timetable rather than improve it. */
    boolean shake() default false;

    /** For a neighbourhood: its default share of the draws, in searches that weigh them. */
    double weight() default 1;
}
