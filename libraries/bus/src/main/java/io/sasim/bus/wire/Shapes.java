package io.sasim.bus.wire;

import io.sasim.protocol.SasAddress;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Derives shapes from declared types, so that a new operation or cable event needs no code here. */
final class Shapes {
    private final Map<Type, Shape> known = new HashMap<>(Map.ofEntries(
            Map.entry(boolean.class, Scalar.BOOLEAN),
            Map.entry(Boolean.class, Scalar.BOOLEAN),
            Map.entry(int.class, Scalar.INT),
            Map.entry(Integer.class, Scalar.INT),
            Map.entry(long.class, Scalar.LONG),
            Map.entry(Long.class, Scalar.LONG),
            Map.entry(double.class, Scalar.DOUBLE),
            Map.entry(Double.class, Scalar.DOUBLE),
            Map.entry(String.class, Scalar.TEXT),
            Map.entry(byte[].class, Scalar.BYTES),
            Map.entry(SasAddress.class, Scalar.ADDRESS)));

    Shape of(Type type) {
        Shape shape = known.get(type);
        if (shape != null) {
            return shape;
        }
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            return new ListShape(of(list.getActualTypeArguments()[0]));
        }
        if (type instanceof Class<?> named && named.isEnum()) {
            return new EnumShape(named);
        }
        if (type instanceof Class<?> named && named.isRecord()) {
            RecordShape record = new RecordShape(named);
            known.put(type, record);
            record.resolve(this);
            return record;
        }
        if (type instanceof Class<?> named && named.isInterface() && named.isSealed()) {
            ChoiceShape choice = new ChoiceShape(named);
            known.put(type, choice);
            choice.resolve(this);
            return choice;
        }
        throw new IllegalArgumentException("the bus cannot carry a " + type.getTypeName()
                + ": use a record, sealed interface, enum, List, String, byte[], boolean, int, long or double");
    }
}
