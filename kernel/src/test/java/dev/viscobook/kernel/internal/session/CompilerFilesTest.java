package dev.viscobook.kernel.internal.session;

import static javax.tools.StandardLocation.CLASS_PATH;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerFilesTest {
  private static StandardJavaFileManager fresh() {
    return ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null);
  }

  @Test
  void aLaterSessionGetsTheSameFilesWithoutWhatWasAdded(@TempDir File added) throws IOException {
    var files = new CompilerFiles();
    try (var first = fresh();
        var second = fresh()) {
      files.inPlaceOf(first).setLocation(CLASS_PATH, List.of(added));
      assertThat(files.inPlaceOf(second)).isSameAs(first);
      assertThat(first.getLocationAsPaths(CLASS_PATH).iterator())
          .toIterable()
          .map(Object::toString)
          .doesNotContain(added.toString())
          .isNotEmpty();
    }
  }
}
