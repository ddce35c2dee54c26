package org.pbls.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @interface Settings {
        int depth() default 3;

        double share() default 0.5;

        boolean greedy() default false;

        String mode() default "fast";
    }

    @Test
    void valuesAreTypedAndFallBackToTheirDefaults() {
        Settings settings =
                Parameters.of(Map.of("share", "0.25", "greedy", "true")).as(Settings.class);

        assertThat(settings.depth()).isEqualTo(3);
        assertThat(settings.share()).isEqualTo(0.25);
        assertThat(settings.greedy()).isTrue();
        assertThat(settings.mode()).isEqualTo("fast");
    }

    @Test
    void anEnumIsSetByItsConstantsName() {
        assertThat(Parameters.DEFAULTS.as(Reward.class).credit()).isEqualTo(Credit.GAIN);
        assertThat(Parameters.of(Map.of("credit", "SUCCESS")).as(Reward.class).credit())
                .isEqualTo(Credit.SUCCESS);
    }

    enum Credit {
        GAIN,
        SUCCESS
    }

    @interface Reward {
        Credit credit() default Credit.GAIN;
    }
}
