package org.namemap.files.disk;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words failures and shell commands for messages. */
public final class Messages {
  private Messages() {}

  /** Returns the cause in words: the common NIO exceptions give only a file name. */
  public static String describe(Exception failure) {
    String reason = "";
    if (failure instanceof AccessDeniedException) {
      reason = ": permission is denied";
    } else if (failure instanceof NoSuchFileException) {
      reason = ": there is no such file";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason = ": it exists already";
    } else if (failure instanceof DirectoryNotEmptyException) {
      reason = ": it is not empty";
    }
    return requireNonNullElse(failure.getMessage(), failure.toString()) + reason;
  }

  /** Returns the command that takes back the last move into {@code destination}. */
  public static String undoCommand(Path destination) {
    String name = destination.toString();
    return "namemap undo " + quoted(name.startsWith("-") ? "./" + name : name);
  }

  /** Quotes an argument for the shell, if it needs that. */
  public static String quoted(String argument) {
    if (File.separatorChar == '\\') {
      // A backslash before the closing quote would escape it.
      return argument.matches("[\\w./:+@\\\\-]+")
          ? argument
          : '"' + argument.replaceFirst("(\\\\+)$", "$1$1") + '"';
    }
    return argument.matches("[\\w./:+@=,-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
