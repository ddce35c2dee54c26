package org.pbls.shell.commands;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.pbls.api.InputException;
import org.pbls.api.format.InstanceFormat;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Solver;
import org.pbls.catalogue.Catalogue;
import org.pbls.generator.Generator;

/** What commands call. All of it may come and go, and the shell stays up. */
@Component(service = Services.class)
public final class Services {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Solver solver;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Generator generator;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    volatile @Nullable Catalogue catalogue;

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<InstanceFormat> instanceFormats = new CopyOnWriteArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<TimetableFormat> timetableFormats = new CopyOnWriteArrayList<>();

    Solver solver() {
        return present(solver, "engine");
    }

    Generator generator() {
        return present(generator, "generator");
    }

    /** Commands do without it, and then leave the published results out. */
    Optional<Catalogue> catalogue() {
        return Optional.ofNullable(catalogue);
    }

    Formats formats() {
        return new Formats(List.copyOf(instanceFormats), List.copyOf(timetableFormats));
    }

    private static <T> T present(@Nullable T service, String bundle) {
        if (service == null) {
            throw new InputException("the " + bundle + " bundle is not running; find it with lb, and start it");
        }
        return service;
    }
}
