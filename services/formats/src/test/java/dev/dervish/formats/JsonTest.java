package dev.dervish.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final String SAMPLE =
            "{\"Site\": {\"name\": \"Caf\u00e9\", \"loads\": [1, 2.5e3], \"open\": true, \"mixed\": [1, null]}}";

    private final Messages messages = new Messages();

    private Optional<Value.Members> read(byte[] bytes) throws IOException {
        return JsonReader.readObject(new java.io.ByteArrayInputStream(bytes), "request.json", messages);
    }

    private Optional<Value.Members> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeFormWithOrWithoutItsMark(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Value site = read((mark + SAMPLE).getBytes(Charset.forName(encoding)))
                    .orElseThrow()
                    .at("Site");
            assertThat(site.at("name")).isEqualTo(new Value.Text("Caf\u00e9"));
            assertThat(site.at("loads")).isEqualTo(new Value.Numbers(Series.of(1, 2500)));
        }
        assertThat(messages.list()).isEmpty();
    }

    @Test
    void aLegacyCodePageIsReadWithAWarning() throws IOException {
        assertThat(read(SAMPLE.getBytes(Charset.forName("windows-1252")))).isEqualTo(read(SAMPLE));
        assertThat(messages.list()).extracting(Message::level).containsExactly(Message.Level.WARNING);
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        Value.Members original = read(SAMPLE).orElseThrow().with("\"quoted\"\n", new Value.Quantity(1.0 / 3));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        JsonWriter.write(original, written);
        assertThat(read(written.toByteArray())).contains(original);
    }

    @Test
    void nanIsLeftForValidationToName() throws IOException {
        assertThat(read("{\"a\": [NaN, -Infinity,], /* note */ }").orElseThrow().at("a"))
                .isEqualTo(new Value.Numbers(Series.of(Double.NaN, Double.NEGATIVE_INFINITY)));
    }

    @Test
    void aSyntaxErrorNamesItsLineAndField() throws IOException {
        assertThat(read("{\"PV\": {\n\"series\": [1, 2 3]}}")).isEmpty();
        assertThat(messages.list().get(0).text()).contains("line 2", "PV.series[2]");
    }

    @Test
    void aFieldGivenTwiceIsNotSilentlyOverwritten() throws IOException {
        read("{\"PV\": {\"max_kw\": 1, \"max_kw\": 2}}");
        assertThat(messages.list()).singleElement().asString().startsWith("PV.max_kw: given twice, as 1 and as 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " ", "[1]", "{", "{\"a\": [", "{\"a\": [1,", "{\"a\":", "{} {}", "{'a': 1}", "\0\0\0\0"})
    void whatIsNoObjectIsRefused(String text) throws IOException {
        assertThat(read(text)).isEmpty();
        assertThat(messages.hasErrors()).isTrue();
    }

    @Test
    void deepNestingIsRefusedCleanly() throws IOException {
        assertThat(read("{\"a\":" + "[".repeat(100_000))).isEmpty();
        assertThat(messages.list().get(0).text()).contains("nesting depth");
    }

    @Test
    void damagedBytesNeverThrow() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes =
                    Arrays.copyOf(SAMPLE.getBytes(StandardCharsets.UTF_8), 1 + random.nextInt(SAMPLE.length() + 2));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            Messages own = new Messages();
            boolean read = JsonReader.readObject(new java.io.ByteArrayInputStream(bytes), "request.json", own)
                    .isPresent();
            assertThat(read || own.hasErrors()).isTrue();
        }
    }
}
