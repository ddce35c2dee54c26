package org.pbls.api;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The values that one run gives to one component's parameters. Immutable.
 *
 * <p>A component declares its parameters as an annotation type marked {@code @ObjectClassDefinition}, and points to it
 * with {@code @Designate}. Each element is a parameter of type {@code int}, {@code long}, {@code double}, {@code
 * boolean} or {@code String}, or an enum, with a default. The solver lists them and checks users' values against their {@code min}
 * and {@code max} before the component sees them.
 */
public final class Parameters {
    /** Every parameter at its default. */
    public static final Parameters DEFAULTS = new Parameters(Map.of());

    private final Map<String, String> values;

    private Parameters(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    /** Wraps values as users type them, by parameter name. */
    public static Parameters of(Map<String, String> values) {
        return new Parameters(values);
    }

    /** Returns the values through the type that declares them. Calls on it are slow: read each value once. */
    public <T extends Annotation> T as(Class<T> type) {
        Object proxy = Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "annotationType" -> type;
                    case "toString" -> values.toString();
                    case "hashCode" -> System.identityHashCode(self);
                    case "equals" -> self == arguments[0];
                    default -> valueOf(method);
                });
        return type.cast(proxy);
    }

    private Object valueOf(Method element) {
        // Metatype turns an underscore in an element's name into a full stop.
        String text = values.get(element.getName().replace('_', '.'));
        if (text == null) {
            Object fallback = element.getDefaultValue();
            if (fallback == null) {
                throw new IllegalStateException("parameter " + element.getName() + " has no default");
            }
            return fallback;
        }
        if (element.getReturnType().isEnum()) {
            return Stream.of(element.getReturnType().getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(text))
                    .findFirst()
                    .orElseThrow(() ->
                            new IllegalArgumentException("parameter " + element.getName() + " has no value " + text));
        }
        return switch (element.getReturnType().getName()) {
            case "int" -> Integer.valueOf(text);
            case "long" -> Long.valueOf(text);
            case "double" -> Double.valueOf(text);
            case "boolean" -> Boolean.valueOf(text);
            case "java.lang.String" -> text;
            default ->
                throw new IllegalStateException(
                        "parameter " + element.getName() + " must be an int, long, double, boolean, String or enum");
        };
    }
}
