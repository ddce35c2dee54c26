package org.pbls.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.io.files.Formats;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

class OdsTest {
    @TempDir
    Path temp;

    @Test
    void instancesAndTimetablesAreReadButNotWritten() throws IOException {
        Formats formats = new Formats(List.of(new XlsxInstances()), List.of(new XlsxTimetables()), note -> {});
        Path file = book(
                        sheet("rooms", row("room", "capacity") + row("R1", "30")),
                        sheet("enrolments", row("student", "event") + row("S1", "A")),
                        sheet("timetable", row("event", "day", "start", "room") + row("A", "Tue", "10:00", "R1")))
                .save();

        Instance instance = formats.readInstance(file);

        assertThat(instance.capacity(0)).isEqualTo(30);
        assertThat(formats.readTimetable(instance, file)).isEqualTo(Assignment.of(new int[] {10}, new int[] {0}));
        assertThatThrownBy(() -> formats.forTimetable(file)).hasMessageEndingWith("but not written; use .xlsx");
        assertThatThrownBy(() -> formats.writeInstance(instance, file)).hasMessageContaining("but not written");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            o:value-type='float' o:value='1'                   | <p>S01</p>                           | S01
            o:value-type='float' o:value='202601000001'        | <p>2,03E+11</p>                      | 202601000001
            o:value-type='float' o:value='1200'                | <p>1.200</p>                         | 1200
            o:value-type='float' o:value='1.1'                 | <p>1,10</p>                          | 1.10
            o:value-type='float' o:value='30'                  | ``                                   | 30
            o:value-type='time' o:time-value='PT14H30M00S'     | <p>02:30:00 nachm.</p>               | 14:30
            o:value-type='time' o:time-value='PT25H30M00S'     | <p>25:30</p>                         | 25:30
            o:value-type='date' o:date-value='2026-01-08'      | <p>Thu</p>                           | Thu
            o:value-type='date' o:date-value='2026-01-08'      | ``                                   | 2026-01-08
            o:value-type='boolean' o:boolean-value='true'      | <p>WAHR</p>                          | TRUE
            o:value-type='string'                              | <annotation><p>x</p></annotation><p>a<s/><span>b</span></p> | a b
            t:formula='of:=1+1'                                | ``                                   | #UNCOMPUTED!
            t:formula='of:=1+1' o:value-type='float' o:value='2' | ``                                 | 2
            t:formula='of:=X(' o:value-type='string' c:value-type='error' | <p>Err:508</p>            | #VALUE!
            """)
    void aCellIsWhatItShows(String attributes, String content, String text) throws IOException {
        String cell = "<t:table-cell " + attributes + ">" + content + "</t:table-cell>";

        assertThat(book(sheet("a", "<t:table-row>" + cell + "</t:table-row>")).rows(0))
                .containsExactly("1:" + text);
    }

    @Test
    void repeatedCoveredAndHiddenCellsKeepTheirPlaces() throws IOException {
        Parts book = book(sheet("first", row("x")), """
                <t:table t:name="a" t:style-name="away">
                <t:table-column t:number-columns-repeated="2"/><t:table-column t:visibility="collapse"/>
                <t:table-row t:number-rows-repeated="3"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
                <t:table-header-rows><t:table-row><t:table-cell t:number-rows-spanned="3"><p>m</p></t:table-cell>
                <t:table-cell t:number-columns-repeated="2"><p>a</p><p>b</p></t:table-cell></t:table-row></t:table-header-rows>
                <t:table-row t:number-rows-repeated="2" t:visibility="filter">
                <t:covered-table-cell><p>old</p></t:covered-table-cell><t:table-cell><p>c</p></t:table-cell></t:table-row>
                <t:table-row t:number-rows-repeated="2000000000"><t:table-cell t:formula='of:=""'><p/></t:table-cell></t:table-row>
                </t:table>""");

        assertThat(book.rows(1, 0)).containsExactly("4:m|a\nb|a\nb", "5:m|c", "6:m|c", "1:x");
        assertThat(book.notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("sheet is hidden"),
                        note -> assertThat(note).contains("rows 5-6 are hidden"),
                        note -> assertThat(note).contains("column C is hidden"),
                        note -> assertThat(note).contains("as in A4:A6"));
    }

    @ParameterizedTest
    @CsvSource({"2000000000, 1, at most 1", "1, 2000000000, past a sheet's last column"})
    void repeatsAreBounded(int rows, int columns, String complaint) {
        String row = "<t:table-row t:number-rows-repeated='1048570'/><t:table-row t:number-rows-repeated='" + rows
                + "'><t:table-cell t:number-columns-repeated='" + columns + "'><p>x</p></t:table-cell></t:table-row>";

        assertThatThrownBy(() -> book(sheet("a", row)).rows(0)).hasMessageContaining(complaint);
    }

    @Test
    void struckRowsAreNoted() throws IOException {
        String row = "<t:table-row><t:table-cell t:style-name='%s'><p>x</p></t:table-cell></t:table-row>";
        Parts book = book(sheet("a", row.formatted("off") + row.formatted("on")));

        assertThat(book.rows(0)).containsExactly("1:x", "2:x");
        assertThat(book.notes).singleElement().asString().contains("row 1 is struck through");
    }

    private Parts book(String... sheets) {
        return new Parts(temp.resolve("a.ods")).with("content.xml", """
                <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                 xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                 xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
                 xmlns:c="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
                 xmlns="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><o:automatic-styles>
                <s:style s:name="off"><s:table-cell-properties/><s:text-properties s:text-line-through-style="solid"/></s:style>
                <s:style s:name="on"><s:text-properties s:text-line-through-style="none"/></s:style>
                <s:style s:name="away"><s:table-properties t:display="false"/></s:style></o:automatic-styles>
                <o:body><o:spreadsheet>%s</o:spreadsheet></o:body></o:document-content>""".formatted(String.join("", sheets)));
    }

    private static String sheet(String name, String rows) {
        return "<t:table t:name='" + name + "'>" + rows + "</t:table>";
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> "<t:table-cell><p>" + cell + "</p></t:table-cell>")
                .collect(Collectors.joining("", "<t:table-row>", "</t:table-row>"));
    }
}
