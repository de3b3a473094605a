package dev.viscobook.kernel.internal.fitting;

import com.google.gson.stream.JsonWriter;
import dev.viscobook.InputException;
import dev.viscobook.fit.Bootstrap;
import dev.viscobook.fit.Fit;
import dev.viscobook.fit.FitException;
import dev.viscobook.fit.Interval;
import dev.viscobook.fit.Statistics;
import dev.viscobook.fit.Uncertain;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** The JSON that the fit command prints. A figure that cannot be had is null. */
public final class FitJson {
  private FitJson() {}

  /** The document. Its fits are written on all cores. */
  public static String of(List<Fitted> fits) {
    List<String> objects = fits.parallelStream().map(FitJson::object).toList();
    return objects.isEmpty()
        ? "{\n  \"fits\": []\n}"
        : "{\n  \"fits\": [\n    " + String.join(",\n    ", objects) + "\n  ]\n}";
  }

  private static String object(Fitted fitted) {
    var text = new StringWriter();
    try (var json = new JsonWriter(text)) {
      json.setIndent("  ");
      write(fitted, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("\n", "\n    ");
  }

  private static void write(Fitted fitted, JsonWriter json) throws IOException {
    Fit fit = fitted.fit();
    Statistics statistics = fit.statistics();
    json.beginObject().name("series").value(fitted.series());
    json.name("model").value(fit.model().name()).name("n").value(statistics.n());
    json.name("parameters").beginObject();
    for (var entry : fit.parameters().entrySet()) {
      Uncertain parameter = entry.getValue();
      json.name(entry.getKey()).beginObject();
      number(json, "value", parameter.value());
      number(json, "standardError", parameter.standardError().orElse(Double.NaN));
      json.name("unit").value(parameter.unit());
      if (fitted.bootstrap().isPresent()) {
        Interval interval = interval(fitted.bootstrap().get(), entry.getKey());
        number(json, "bootstrapLower", interval.lower());
        number(json, "bootstrapUpper", interval.upper());
      }
      json.endObject();
    }
    json.endObject().name("statistics").beginObject();
    number(json, "aad", statistics.aad());
    number(json, "bias", statistics.bias());
    number(json, "maxDeviation", statistics.maxDeviation());
    number(json, "rms", statistics.rms());
    number(json, "standardDeviation", statistics.standardDeviation().orElse(Double.NaN));
    json.endObject().name("warnings").beginArray();
    for (String warning : fitted.warnings()) {
      json.value(warning);
    }
    json.endArray().endObject();
  }

  private static Interval interval(Bootstrap bootstrap, String parameter) {
    try {
      return bootstrap.interval(parameter);
    } catch (FitException | InputException fixedOrAtABound) {
      return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  private static void number(JsonWriter json, String name, double value) throws IOException {
    json.name(name).value(Double.isFinite(value) ? Double.valueOf(value) : null);
  }
}
