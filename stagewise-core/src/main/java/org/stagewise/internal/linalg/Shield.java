package org.stagewise.internal.linalg;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.stagewise.internal.unrolling.ClassFile;

/**
 * Keeps the JVM from compiling copies of vector kernels into their callers. Each caller that was compiled for plain
 * kernels is deoptimised when it first meets vector ones. Once the methods that it compiles together have had a hundred
 * such events, JDK 17 stops speculating on classes in all of them, and a kernel among them boxes its vectors for ever.
 */
final class Shield {
    private Shield() {}

    /** An instance of a subclass that only passes the calls on, from methods that are never inlined. */
    @SuppressWarnings("unchecked")
    static <T> T around(T kernels) {
        ClassFile file = new ClassFile(kernels.getClass());
        for (Method method : kernels.getClass().getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())) {
                file.shield(method);
            }
        }
        return (T) file.instantiate(MethodHandles.lookup());
    }
}
