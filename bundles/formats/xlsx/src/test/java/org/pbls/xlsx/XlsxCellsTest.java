package org.pbls.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.sheets.grid.Grid;

class XlsxCellsTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="ddd"/></numFmts>
            <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
            <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="14"/></cellXfs>
            <dxfs><dxf><numFmt numFmtId="164" formatCode="0.0"/></dxf></dxfs></styleSheet>""";

    @TempDir
    Path temp;

    @Test
    void struckRowsAreNoted() throws IOException {
        Parts book = book("", """
                <sheetData><row><c s="1"><v>1</v></c></row><row><c><v>2</v></c><c s="1"/></row>
                <row><c s="2"><v>3</v></c></row></sheetData>""").with("xl/styles.xml", """
                <styleSheet><fonts><font><b/></font><font><b/><strike/></font><font><strike val="0"/></font></fonts>
                <cellXfs><xf/><xf fontId="1"/><xf fontId="2"/></cellXfs></styleSheet>""");

        assertThat(book.rows(0)).containsExactly("1:1", "2:2", "3:3");
        assertThat(book.notes).singleElement().asString().contains("row 1 is struck through");
    }

    @Test
    void aStrictWorkbookNeedsNoOptionalPartAndNoReferences() throws IOException {
        Parts book = book("", """
                <sheetData><row><c t="inlineStr"><is><r><t>R</t></r><r><t>&amp;1</t></r><rPh><t>aru</t></rPh></is></c>
                <c s="7"><v>30</v></c></row><row/><row><c/><c t="b"><v>1</v></c></row>
                <row><c r="C9"><v>1</v></c><c t="e"><v>#N/A</v></c></row></sheetData>""");

        assertThat(book.rows(0)).containsExactly("1:R&1|30", "3:|TRUE", "9:||1|#N/A");
        assertThat(book.notes).isEmpty();
    }

    @Test
    void isoCellsAreShownByTheirFormats() throws IOException {
        Parts book = book("", """
                <sheetData><row><c t="d" s="1"><v>2026-01-08T00:00:00</v></c><c t="d" s="2"><v>09:30:00.000</v></c>
                <c t="d"><v>2026-01-08</v></c><c t="d"><v>1899-12-30T14:00:00Z</v></c><c t="d" s="2"><v>PT1H30M</v></c>
                </row></sheetData>""").with("xl/styles.xml", STYLES);

        assertThat(book.rows(0)).containsExactly("1:Thu|09:30|2026-01-08|14:00|01:30");
    }

    @Test
    void daysMayCountFrom1904() throws IOException {
        String sheet = "<sheetData><row><c s='1'><v>5</v></c><c s='3'><v>5</v></c></row></sheetData>";

        assertThat(book("", sheet).with("xl/styles.xml", STYLES).rows(0)).containsExactly("1:Thu|1900-01-05");
        assertThat(book("<workbookPr date1904='true'/>", sheet)
                        .with("xl/styles.xml", STYLES)
                        .rows(0))
                .containsExactly("1:Wed|1904-01-06");
    }

    @Test
    void aFormulaNeedsAStoredValue() throws IOException {
        String sheet = """
                <sheetData><row><c><f>1+1</f><v/></c><c t="str"><f>A1</f></c><c t="str"><f>""</f><v/></c>
                <c><f>1+1</f><v>2</v></c><c><f>B9</f><v>0</v></c></row></sheetData>""";
        String start = "1:" + Grid.UNCOMPUTED + "|" + Grid.UNCOMPUTED + "||2|";

        assertThat(book("", sheet).rows(0)).containsExactly(start + "0");
        assertThat(book("<calcPr fullCalcOnLoad='1'/>", sheet).rows(0)).containsExactly(start + Grid.UNCOMPUTED);
    }

    @Test
    void whatIsHiddenAndHoldsSomethingIsReadAndNamed() throws IOException {
        Parts book = book("", """
                <cols><col min="2" max="9" hidden="1"/></cols><sheetData>
                <row><c><v>1</v></c><c><v>2</v></c></row><row hidden="1"><c><v>3</v></c></row>
                <row hidden="true"><c><v>4</v></c></row><row hidden="1"/><row ht="0"><c><v>5</v></c></row></sheetData>""");

        assertThat(book.rows(1)).containsExactly("1:1|2", "2:3", "3:4", "5:5");
        assertThat(book.notes)
                .containsExactly(
                        "week by room: the sheet is hidden, and is read like the others",
                        "week by room: rows 2-3, 5 are hidden, and are read like the others",
                        "week by room: column B is hidden, and is read like the others");
    }

    @Test
    void aMergedValueIsInEachRowThatHasSomethingOfItsOwn() throws IOException {
        Parts book = book("", """
                <sheetData><row><c><v>1</v></c><c><v>7</v></c><c><v>99</v></c></row>
                <row><c><v>2</v></c><c><v>99</v></c></row><row><c/><c/></row><row><c><v>3</v></c></row>
                <row><c><v>4</v></c><c/><c><v>8</v></c></row></sheetData>
                <mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="B1:C4"/></mergeCells>""");

        assertThat(book.rows(0)).containsExactly("1:1|7", "2:2|7", "4:3|7", "5:4||8");
        assertThat(book.notes).singleElement().asString().contains("merged over several rows, as in B1:C4");
    }

    @Test
    void weekGridsBesideATimetableGetNoNote() throws IOException {
        String cells = "<c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c><c t='s'><v>3</v></c>";
        Parts book = book("", "<sheetData><row>" + cells + "</row></sheetData>")
                .with(
                        "xl/sharedStrings.xml",
                        "<sst><si><t>event</t></si><si><t>day</t></si><si><t>start</t></si><si><t>room</t></si></sst>");

        assertThat(new XlsxTimetables().bookings(book.save(), book.notes::add)).isPresent();
        assertThat(book.notes).isEmpty();
    }

    @Test
    void noEntityIsRead() throws IOException {
        Path other = Files.writeString(temp.resolve("other.txt"), "private");
        Parts book = book("", "")
                .with(
                        "xl/one.xml",
                        "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                                + "<w><sheetData><row><c t='str'><v>&e;</v></c></row></sheetData></w>");

        assertThatThrownBy(() -> book.rows(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void damageIsRefused() {
        String kinds = IntStream.range(0, 6_000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
        for (String sheet : new String[] {
            "<sheetData><row><c t='s'><v>0</v></c></row></sheetData>",
            "<sheetData><row r='x'/></sheetData>",
            "<sheetData><row>",
            "<a>".repeat(300) + "</a>".repeat(300),
            kinds
        }) {
            assertThatThrownBy(() -> book("", sheet).rows(0))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("a.xlsx: it is damaged");
        }
    }

    /** Both of its sheets have the same cells, and the second is hidden. */
    private Parts book(String settings, String sheet) {
        String links = "<Relationships><Relationship Id='a' Type='" + STRICT + "officeDocument/relationships/";
        return new Parts(temp.resolve("a.xlsx"))
                .with("_rels/.rels", links + "officeDocument' Target='/xl/Main.xml'/></Relationships>")
                .with("xl/_rels/main.xml.rels", links + "worksheet' Target='../xl/one.xml'/></Relationships>")
                .with(
                        "xl/main.xml",
                        "<workbook xmlns='" + STRICT + "spreadsheetml/main' xmlns:r='" + STRICT
                                + "officeDocument/relationships'>" + settings + "<sheets><sheet name='one' r:id='a'/>"
                                + "<sheet name='week by room' state='hidden' r:id='a'/></sheets></workbook>")
                .with("xl/one.xml", "<worksheet xmlns='" + STRICT + "spreadsheetml/main'>" + sheet + "</worksheet>");
    }
}
