package org.stagewise.internal.unrolling;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Writes a class that extends another, in the format of chapter 4 of the JVM's specification. Methods without branches
 * need no stack maps, which keeps this small enough to do without a library.
 */
public final class ClassFile {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;

    /** Sums lean to the left, so a formula needs only a few places on the stack, and a call one for each argument. */
    private static final int STACK = 32;

    /** HotSpot would interpret a longer method for ever. */
    private static final int LONGEST_METHOD = 8000;

    /** HotSpot inlines a hot method of up to 325 bytes. */
    private static final int TOO_LONG_TO_INLINE = 400;

    private final ConstantPool pool = new ConstantPool();
    private final Bytes methods = new Bytes();
    private final Class<?> contract;
    private final int self;
    private final int parent;
    private int methodCount;

    /** Starts a class in the package of the one that it extends. */
    public ClassFile(Class<?> contract) {
        this.contract = contract;
        self = pool.type(contract.getName() + "$Unrolled");
        parent = pool.type(contract.getName());
        Code constructor = new Code(this, 0);
        constructor.call(pool.method(parent, "<init>", "()V"));
        addMethod("<init>", new Class<?>[0], constructor);
    }

    /** Gives the abstract method of this name the body that the writer fills in. */
    public void implement(String name, Consumer<Routine> writer) {
        Method method = Arrays.stream(contract.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow();
        Routine routine = new Routine(this, method);
        writer.accept(routine);
        routine.finish();
    }

    /** Overrides a method with one that only calls it, but is too long for the JVM to inline into its callers. */
    public void shield(Method method) {
        MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        Code code = new Code(this, type.parameterCount());
        code.padTo(TOO_LONG_TO_INLINE);
        code.call(pool.method(parent, method.getName(), type.toMethodDescriptorString()), type.parameterArray());
        addMethod(method.getName(), type, code);
    }

    /** Loads the class, by a lookup from its package. It is unloaded once its instance is garbage. */
    public Object instantiate(MethodHandles.Lookup lookup) {
        try {
            return lookup.defineHiddenClass(toBytes(), true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException refused) {
            throw new IllegalStateException("the JVM refused an unrolled " + contract.getSimpleName(), refused);
        }
    }

    int constant(double value) {
        return pool.number(value);
    }

    /** Returns the constant by which the method is called. */
    int addMethod(String name, Class<?>[] parameters, Code code) {
        return addMethod(name, MethodType.methodType(void.class, parameters), code);
    }

    private int addMethod(String name, MethodType type, Code code) {
        String descriptor = type.toMethodDescriptorString();
        byte[] instructions = code.finish(type.returnType());
        if (instructions.length > LONGEST_METHOD) {
            throw new IllegalArgumentException("a formula of " + name + " is too long to be compiled");
        }
        Bytes attribute = new Bytes().u2(STACK).u2(code.localCount());
        attribute.u4(instructions.length).append(instructions).u2(0).u2(0); // No handlers, and no attributes.
        methods.u2(Modifier.PUBLIC).u2(pool.text(name)).u2(pool.text(descriptor));
        methods.u2(1).u2(pool.text("Code")).u4(attribute.size()).append(attribute.toArray());
        methodCount++;
        return pool.method(self, name, descriptor);
    }

    private byte[] toBytes() {
        Bytes file = new Bytes().u4(MAGIC).u2(0).u2(JAVA_17).append(pool.toBytes());
        file.u2(Modifier.PUBLIC | Modifier.FINAL).u2(self).u2(parent);
        file.u2(0).u2(0); // No interfaces, and no fields.
        return file.u2(methodCount).append(methods.toArray()).u2(0).toArray();
    }
}
