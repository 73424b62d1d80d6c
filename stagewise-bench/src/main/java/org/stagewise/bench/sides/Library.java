package org.stagewise.bench.sides;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A peer's shared library. It holds on to the libraries that it needs, as JNA unloads any that is unreachable. */
final class Library {
    private final List<NativeLibrary> loaded = new ArrayList<>();

    /** Loads the last of the names, after those before it that are in the folder, or throws a link error. */
    Library(Path folder, List<String> names) {
        for (String name : names) {
            Path file = folder.resolve(System.mapLibraryName(name)).toAbsolutePath();
            if (Files.exists(file)) {
                loaded.add(NativeLibrary.getInstance(file.toString()));
            } else if (name.equals(names.get(names.size() - 1))) {
                throw new UnsatisfiedLinkError("the folder has no " + file.getFileName());
            }
        }
    }

    Function function(String name) {
        return loaded.get(loaded.size() - 1).getFunction(name);
    }

    /** Calls a function that returns a size in bytes. */
    long size(String name, Object... arguments) {
        return function(name).invokeLong(arguments);
    }

    void call(String name, Object... arguments) {
        function(name).invokeVoid(arguments);
    }

    /** Calls a function for its effect, and returns the seconds that it took. */
    double time(String name, Object... arguments) {
        Function function = function(name);
        Stopwatch stopwatch = Stopwatch.start();
        function.invokeVoid(arguments);
        return stopwatch.seconds();
    }
}
