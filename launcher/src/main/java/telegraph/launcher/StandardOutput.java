package telegraph.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * Keeps standard output for results: what a user's bundle prints goes to standard error. A client
 * of {@code Workbench} has results of its own, and may print them unless a format was asked for.
 */
final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private volatile boolean guarded;
  private volatile boolean formatted;

  /** Looking at the stack takes time, so it starts only when there may be users' bundles. */
  void guard(List<String> words) {
    formatted = words.stream().anyMatch(word -> word.matches("(?i)-*format(=(?!text).*)?"));
    guarded = true;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    boolean stray =
        guarded
            && StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.anyMatch(frame -> isStray(frame.getDeclaringClass())));
    (stray ? System.err : out).write(bytes, offset, length);
  }

  private boolean isStray(Class<?> caller) {
    return caller.getClassLoader() instanceof BundleReference loader
        && !Container.isOurs(loader.getBundle())
        && (formatted || !isClient(loader.getBundle()));
  }

  private static boolean isClient(Bundle bundle) {
    ServiceReference<?>[] used =
        bundle.getState() == Bundle.UNINSTALLED ? null : bundle.getServicesInUse();
    return used != null
        && Stream.of(used)
            .flatMap(service -> Stream.of((String[]) service.getProperty(Constants.OBJECTCLASS)))
            .anyMatch("telegraph.api.Workbench"::equals);
  }
}
