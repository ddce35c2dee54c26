package org.pbls.text.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252  | Café
            windows-1252  | Søren, José, Martín
            windows-1252  | Müller, François, João, Núñez, Niccolò, Åse, Bøe
            windows-1252  | Salle n°3 – 40 m², 1º piso, £5, “Hall”, O’Neil
            windows-1252  | Þórður, Guðrún
            windows-1250  | Wykład, Ćwiczenia, Język
            windows-1250  | Přednáška, Cvičení, Učebna
            windows-1250  | Előadás, Gyakorlat, Műhely
            windows-1254  | Yazılım, Mühendisliği, Giriş
            windows-1257  | Matemātika, Ķīmija, Vēsture
            windows-1251  | Алгебра, Физика
            KOI8-R        | Алгебра, Физика
            IBM866        | Алгебра, Физика, История
            windows-1253  | Άλγεβρα, Φυσική
            windows-1255  | אלגברה, פיזיקה, מדעי המחשב, מבוא לכלכלה
            windows-1256  | الرياضيات, الفيزياء
            x-windows-874 | คณิตศาสตร์, ฟิสิกส์
            GBK           | 高等数学, 大学物理, 线性代数
            Big5          | 高等數學, 普通物理, 線性代數
            Shift_JIS     | 線形代数, プログラミング
            EUC-KR        | 선형대수, 일반물리, 자료구조
            x-MacRoman    | Algèbre, Géométrie
            """)
    void aFewWordsAreEnoughForAGuess(String charset, String words) throws IOException {
        String text = "event,title\nA," + words + "\n";

        assertThat(read(text, charset, Optional.empty())).isEqualTo(text);
        assertThat(notes).singleElement().asString().contains("a.csv: it is not UTF-8", "--encoding");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-5, iso-8859-5", "windows-1251, Win1251", "UTF-16LE, utf-16le", "ISO-2022-JP, iso-2022-jp"})
    void aGivenEncodingTakesThePlaceOfTheGuess(String charset, String typed) throws IOException {
        assertThat(read("Зал,1\n", charset, Optional.of(typed))).isEqualTo("Зал,1\n");
        assertThat(notes).isEmpty();
    }

    @Test
    void unicodeStaysUnicodeWhateverIsGiven() throws IOException {
        assertThat(read("\uFEFFЗал", "UTF-8", Optional.of("cp1251"))).isEqualTo("Зал");
        assertThat(read("\uFEFFЗал", "UTF-16LE", Optional.of("cp1251"))).isEqualTo("Зал");
        assertThat(notes).isEmpty();
        assertThat(read("Зал", "UTF-8", Optional.of("cp1251"))).isEqualTo("Зал");
        assertThat(notes).containsExactly("a.csv: it is UTF-8, so --encoding does not apply to it");
    }

    @Test
    void aWrongOrUnknownEncodingIsRefused() {
        assertThatThrownBy(() -> read("room\r\nCafé\r\n", "windows-1252", Optional.of("utf8")))
                .hasMessageStartingWith("a.csv, line 2: it is not UTF-8 text");
        assertThatThrownBy(() -> Encoding.named("windos-1251")).hasMessageContaining("nearest: windows-1251");
    }

    private String read(String text, String charset, Optional<String> given) throws IOException {
        byte[] bytes = text.getBytes(Charset.forName(charset));
        StringWriter all = new StringWriter();
        try (Reader reader = new Encoding(given.map(Encoding::named), List.of())
                .of(() -> new ByteArrayInputStream(bytes), "a.csv", notes::add)
                .open()) {
            reader.transferTo(all);
        }
        return all.toString();
    }
}
