package dev.viscobook.kernel.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler has learnt of the jar and the JDK. Listing them takes a tenth of a second, so
 * sessions that run one after another may share this. Two that run at once may not.
 */
public final class CompilerFiles {
  private @Nullable StandardJavaFileManager kept;

  /** The file manager for a new session, without what an earlier one added to the class path. */
  StandardJavaFileManager inPlaceOf(StandardJavaFileManager fresh) {
    StandardJavaFileManager files = kept;
    if (files == null) {
      kept = fresh;
      return fresh;
    }
    try {
      files.setLocation(
          StandardLocation.CLASS_PATH, fresh.getLocation(StandardLocation.CLASS_PATH));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
