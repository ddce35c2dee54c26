package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.test.common.annotation.InjectService;

class WiringTest extends ShellTest {
    private final BundleContext context =
            FrameworkUtil.getBundle(WiringTest.class).getBundleContext();

    @Test
    void everyBundleIsActiveAndNamed() {
        assertThat(ours()).hasSizeGreaterThan(20).allSatisfy(bundle -> {
            assertThat(bundle.getState()).isEqualTo(Bundle.ACTIVE);
            assertThat(bundle.getHeaders().get("Bundle-Name")).contains(" ");
            assertThat(bundle.getVersion().getMajor()).isPositive();
        });
    }

    @Test
    void everyComponentIsSatisfied(@InjectService ServiceComponentRuntime runtime) {
        assertThat(runtime.getComponentDescriptionDTOs())
                .isNotEmpty()
                .allSatisfy(component -> assertThat(runtime.getComponentConfigurationDTOs(component))
                        .as(component.name)
                        .extracting(configuration -> configuration.state)
                        .containsAnyOf(ComponentConfigurationDTO.SATISFIED, ComponentConfigurationDTO.ACTIVE));
    }

    @Test
    void onlyTheShellCanSeeTheCatalogue() {
        assertThat(bundle("org.pbls.catalogue").adapt(BundleWiring.class).getProvidedWires("osgi.wiring.package"))
                .extracting(wire -> wire.getRequirer().getSymbolicName())
                .containsExactly("org.pbls.shell");
    }

    @Test
    void theShellOutlivesTheBundlesThatItCalls() throws BundleException {
        assertThat(without("org.pbls.engine", "solve $small").refusal()).contains("the engine bundle is not running");
        assertThat(without("org.pbls.tim", "describe $small").refusal()).contains("no bundle for the format");
        assertThat(without("org.pbls.catalogue", "describe $small").figures()).containsEntry("events", 100);
        assertThat(gogo.run("solve $small --moves 1k").figures()).containsEntry("unplaced", 0);
    }

    @Test
    void componentsListsWhatIsRunningNow() throws BundleException {
        assertThat(without("org.pbls.ns2", "components").out()).contains("ns1 ").doesNotContain("ns2 ");
        assertThat(gogo.run("components").out()).contains("ns2 ", "pbls.resetAfter", "paper");
    }

    private Gogo.Outcome without(String name, String script) throws BundleException {
        bundle(name).stop();
        try {
            return gogo.run(script);
        } finally {
            bundle(name).start();
        }
    }

    private Bundle bundle(String name) {
        return ours().stream()
                .filter(bundle -> bundle.getSymbolicName().equals(name))
                .findAny()
                .orElseThrow();
    }

    private List<Bundle> ours() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.pbls."))
                .toList();
    }
}
