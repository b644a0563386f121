package dev.dervish.formats.report;

import dev.dervish.study.Sha256;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/** A report as one file that needs nothing else. */
public record ReportFile(Report report, String style, String script, String policy) {
    public static void write(Result result, Value survival, OutputStream target) throws IOException {
        String policy =
                "default-src 'none'; style-src " + hash(Templates.STYLE) + "; script-src " + hash(Templates.SCRIPT);
        target.write(Templates.render(
                        "formats/report/report",
                        new ReportFile(Report.of(result, survival), Templates.STYLE, Templates.SCRIPT, policy))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static String hash(String text) {
        return "'sha256-"
                + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Sha256.of(text.replace("\r\n", "\n"))))
                + "'";
    }
}
