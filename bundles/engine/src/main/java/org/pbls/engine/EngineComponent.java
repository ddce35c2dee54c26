package org.pbls.engine;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.List;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.MetaTypeService;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.LocalSearch;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Rule;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Swap;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.Score;

/**
 * Offers the {@link Engine} as the {@link Solver} service, and feeds it every component as it comes and goes.
 *
 * <p>It is immediate, because a delayed component would be dropped, with its runs, whenever nobody held the service.
 */
@Component(immediate = true)
public final class EngineComponent implements Solver {
    private final Engine engine = new Engine();
    private final Providers providers;

    /** Called by Declarative Services. */
    @Activate
    public EngineComponent(@Reference MetaTypeService metatypes) {
        providers = new Providers(metatypes);
    }

    @Deactivate
    void deactivate() {
        engine.runs().forEach(Run::cancel);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addConstruction(Construction service, ServiceReference<Construction> reference) {
        engine.add(providers.of(Role.CONSTRUCTION, service, reference));
    }

    void removeConstruction(Construction service) {
        engine.remove(service);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addController(Controller service, ServiceReference<Controller> reference) {
        engine.add(providers.of(Role.CONTROLLER, service, reference));
    }

    void removeController(Controller service) {
        engine.remove(service);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addSearch(LocalSearch service, ServiceReference<LocalSearch> reference) {
        engine.add(providers.of(Role.SEARCH, service, reference));
    }

    void removeSearch(LocalSearch service) {
        engine.remove(service);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addNeighbourhood(Neighbourhood service, ServiceReference<Neighbourhood> reference) {
        engine.add(providers.of(Role.NEIGHBOURHOOD, service, reference));
    }

    void removeNeighbourhood(Neighbourhood service) {
        engine.remove(service);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addRule(Rule service, ServiceReference<Rule> reference) {
        engine.add(providers.of(Role.RULE, service, reference));
    }

    void removeRule(Rule service) {
        engine.remove(service);
    }

    @Override
    public Instance bind(Instance instance) {
        return engine.bind(instance);
    }

    @Override
    public Leeway leeway(Instance instance) {
        return engine.leeway(instance);
    }

    @Override
    public Score score(Instance instance, Assignment timetable) {
        return engine.score(instance, timetable);
    }

    @Override
    public Run start(Instance instance, Request request) {
        return engine.start(instance, request);
    }

    @Override
    public Request resolve(Request request) {
        return engine.resolve(request);
    }

    @Override
    public LineUp swapped(LineUp lineUp, Swap swap) {
        return engine.swapped(lineUp, swap);
    }

    @Override
    public List<Run> runs() {
        return engine.runs();
    }

    @Override
    public List<ComponentInfo> components() {
        return engine.components();
    }

    @Override
    public List<String> presets() {
        return engine.presets();
    }
}
