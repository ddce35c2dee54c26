package org.pbls.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbls.io.json.Figures;

class TextTest {
    @Test
    void spellsOutControlCharactersAndKeepsLetters() {
        assertThat(Text.plain("é\u001b[2J\n\u009b\u202e日")).isEqualTo("é\\u001B[2J\\u000A\\u009B\\u202E日");
    }

    @Test
    void shortensCounts() {
        assertThat(List.of(Text.count(0), Text.count(950), Text.count(12_340), Text.count(4.5e6)))
                .containsExactly("0", "950", "12.3k", "4.5M");
    }

    @Test
    void jsonIsOneLineOfAscii() {
        Figures figures = new Figures()
                .put("name", "é\"\n")
                .put("absent", null)
                .put("runs", List.of(new Figures().put("mean", 1.5).put("ok", true)));
        assertThat(figures.toJson()).isEqualTo("{\"name\":\"\\u00E9\\\"\\n\",\"runs\":[{\"mean\":1.5,\"ok\":true}]}");
    }
}
