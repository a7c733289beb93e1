package dev.reservewatch.report.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How figures and links are written on a page. */
@TemplateExtension(namespace = "fmt")
final class Formats {
    private Formats() {}

    static String amount(@Nullable Double value) {
        return value == null
                ? "–"
                : String.format(Locale.ROOT, "%,d", Math.round(value)).replace('-', '−');
    }

    /** Text made safe for one part of a URL. */
    static String url(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
