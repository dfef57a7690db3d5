package dev.primacy.kernel.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** Saves files so that a failure or a kill leaves the earlier content whole. */
public final class AtomicFiles {
  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to the stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MAX_LINKS = 40;
  private static final Pattern DESCRIPTORS =
      Pattern.compile("/dev/fd|/proc/" + ProcessHandle.current().pid() + "(?:/task/\\d+)?/fd");
  private static final Map<String, OutputStream> STANDARD =
      Map.of(
          "1",
          new FileOutputStream(FileDescriptor.out),
          "2",
          new FileOutputStream(FileDescriptor.err));

  private AtomicFiles() {}

  /** Saves text as UTF-8. */
  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /**
   * Writes a hidden file beside {@code file}, flushes it to disk, and renames it into place. A link
   * is followed. A pipe, a device or an open descriptor such as {@code /dev/stdout} is appended to.
   * An interrupt does not stop a save, and the thread stays interrupted.
   */
  public static void write(Path file, Content content) {
    try {
      Path target = followed(file);
      OutputStream standard = STANDARD.get(String.valueOf(target.getFileName()));
      if (standard != null && isDescriptor(target)) {
        // Opening it again would give a second offset, and later output would overwrite ours.
        writeAll(standard, content);
      } else if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
          writeAll(out, content);
        }
      } else {
        replace(target, content);
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write", file, e);
    }
  }

  /** Where a chain of links ends, whether or not a file is there. */
  private static Path followed(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static boolean isDescriptor(Path file) throws IOException {
    Path folder = file.getParent();
    return folder != null && DESCRIPTORS.matcher(folder.toRealPath().toString()).matches();
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".primacy-" + UUID.randomUUID() + ".tmp");
    boolean onDisk = draft.getFileSystem().equals(FileSystems.getDefault());
    Runnable release = onDisk ? removeIfTerminated(draft.toFile()) : () -> {};
    try {
      Files.createFile(draft);
      // A FileChannel would close itself on an interrupt.
      try (OutputStream out =
          onDisk ? new FileOutputStream(draft.toFile()) : Files.newOutputStream(draft)) {
        copyPermissions(target, draft);
        writeAll(out, content);
        if (out instanceof FileOutputStream disk) {
          disk.getFD().sync();
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      try {
        Files.deleteIfExists(draft);
      } finally {
        release.run();
      }
    }
  }

  private static void writeAll(OutputStream out, Content content) throws IOException {
    var buffered = new BufferedOutputStream(out);
    content.writeTo(buffered);
    buffered.flush();
  }

  /**
   * Returns what ends the arrangement. {@code deleteOnExit} acts after all shutdown hooks, so one
   * of them may still finish a save; but it never forgets a name, so it is called only at the end.
   */
  private static Runnable removeIfTerminated(File draft) {
    var hook = new Thread(draft::deleteOnExit);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      draft.deleteOnExit();
    }
    return () -> {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running already, and finds nothing to remove.
      }
    };
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    var view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      Files.setPosixFilePermissions(to, view.readAttributes().permissions());
    }
  }
}
