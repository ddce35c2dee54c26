package org.pbls.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.Rule;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.Solution;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.RuleFault;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.model.Use;

/**
 * Binds instances to the rules that are there now. Rules are called on a thread of their own, so that one that hangs is
 * named too. Whatever goes wrong is an {@link InputException}. Thread-safe.
 */
record RuleBook(Registry registry) {
    Problem bind(Instance instance, double hangSeconds) {
        Map<String, Provider> rules = new LinkedHashMap<>();
        for (Use use : instance.rules()) {
            rules.put(use.rule(), find(use.rule()).orElseThrow(() -> unknown(use)));
        }
        Problem unbound = new Problem(instance, List.copyOf(rules.values()));
        return rules.isEmpty()
                ? unbound
                : new Problem(
                        guarded(
                                unbound,
                                hangSeconds,
                                () -> instance.bind(
                                        (terms, use) -> ((Rule) Objects.requireNonNull(rules.get(use.rule())).service)
                                                .declare(terms, use))),
                        unbound.rules());
    }

    /** Like {@link #bind}, for a run. Its tables call the rules too, and are filled once for all its threads. */
    Problem prepare(Instance instance, double hangSeconds) {
        Problem problem = bind(instance, hangSeconds);
        return problem.rules().isEmpty()
                ? problem
                : guarded(
                        problem,
                        hangSeconds,
                        () -> new Problem(new Timetable(problem.instance()).instance(), problem.rules()));
    }

    Solution score(Problem problem, Assignment timetable, double hangSeconds) {
        Instance instance = problem.instance();
        return new Solution(
                timetable,
                instance.rules().isEmpty()
                        ? Score.of(instance, timetable)
                        : guarded(problem, hangSeconds, () -> scoredTwice(instance, timetable)));
    }

    Leeway leeway(Problem problem, double hangSeconds) {
        return guarded(problem, hangSeconds, () -> Leeway.of(problem.instance()));
    }

    /** A rule may be unrepeatable on this timetable, though it was not on those that binding tried. */
    private static Score scoredTwice(Instance instance, Assignment timetable) {
        Score score = Score.of(instance, timetable);
        Score.of(instance, timetable).rules().forEach((rule, again) -> {
            Integer once = score.rules().get(rule);
            if (!again.equals(once)) {
                throw new RuleFault(
                        rule, "gave an unrepeatable cost: " + once + ", and then " + again + " for the same timetable");
            }
        });
        return score;
    }

    /** Returns the rules that a problem was bound to and that have since gone, or been replaced. */
    List<Provider> outdated(Problem problem) {
        return problem.rules().stream()
                .filter(rule -> !find(rule.name).equals(Optional.of(rule)))
                .toList();
    }

    Optional<Provider> find(String name) {
        return registry.find(name).filter(provider -> provider.role == Role.RULE);
    }

    private InputException unknown(Use use) {
        InputException error =
                Names.unknown("rule", use.rule(), registry.names(provider -> provider.role == Role.RULE));
        return use.source().isEmpty() ? error : new InputException(use.source() + ": " + error.getMessage());
    }

    private static <T> T guarded(Problem problem, double hangSeconds, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "pbls rules");
        thread.setDaemon(true);
        thread.start();
        RuleWatch watch = new RuleWatch();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(Watchdog.TICK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (TimeoutException e) {
                    Optional<RuleFault> hang = watch.look(thread.getStackTrace(), problem, hangSeconds);
                    if (hang.isPresent()) {
                        throw new InputException(String.valueOf(hang.get().getMessage()));
                    }
                }
            }
        } catch (ExecutionException e) {
            throw passedOn(Objects.requireNonNull(e.getCause()));
        } finally {
            task.cancel(true);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static RuntimeException passedOn(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        Complaint complaint = Complaint.of(thrown);
        return complaint.cause() == Complaint.Cause.RULE
                ? new InputException(complaint.text())
                : (RuntimeException) thrown;
    }
}
