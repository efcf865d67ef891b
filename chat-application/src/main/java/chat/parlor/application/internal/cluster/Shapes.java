package chat.parlor.application.internal.cluster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Derives shapes from declared types, so that a new field of a value cannot be forgotten on the
 * bus. The bytes never name a class: only those that the types declare are ever made.
 */
final class Shapes {
  private Shapes() {}

  static Shape of(Type type) {
    if (type instanceof ParameterizedType generic) {
      var item = of(generic.getActualTypeArguments()[0]);
      if (generic.getRawType() == Optional.class) return item;
      var list = listOf(item);
      if (generic.getRawType() == List.class) return list;
      if (generic.getRawType() == Set.class) {
        return new Shape(
            list.description(), list.writer(), in -> Set.copyOf((List<?>) list.reader().read(in)));
      }
    } else if (type instanceof Class<?> plain) {
      try {
        return ofClass(plain);
      } catch (ReflectiveOperationException failure) {
        throw new IllegalArgumentException("No shape fits " + type, failure);
      }
    }
    throw new IllegalArgumentException("No shape fits " + type);
  }

  static Shape listOf(Shape item) {
    return new Shape(
        "[" + item.description() + "]",
        (out, value) -> {
          var items = (Collection<?>) value;
          out.writeInt(items.size());
          for (Object one : items) item.writer().write(out, one);
        },
        in -> {
          var items = new ArrayList<>();
          for (int left = in.getInt(); left > 0; left--) items.add(item.reader().read(in));
          return List.copyOf(items);
        });
  }

  static void writeUuid(DataOutputStream out, UUID id) throws IOException {
    out.writeLong(id.getMostSignificantBits());
    out.writeLong(id.getLeastSignificantBits());
  }

  static UUID readUuid(ByteBuffer in) {
    return new UUID(in.getLong(), in.getLong());
  }

  private static Shape ofClass(Class<?> type) throws ReflectiveOperationException {
    if (type == long.class || type == Long.class) {
      return new Shape("long", (out, value) -> out.writeLong((Long) value), ByteBuffer::getLong);
    }
    if (type == int.class || type == Integer.class) {
      return new Shape("int", (out, value) -> out.writeInt((Integer) value), ByteBuffer::getInt);
    }
    if (type == boolean.class) {
      return new Shape(
          "boolean", (out, value) -> out.writeBoolean((Boolean) value), in -> in.get() != 0);
    }
    if (type == UUID.class) {
      return new Shape("uuid", (out, value) -> writeUuid(out, (UUID) value), Shapes::readUuid);
    }
    if (type == String.class) return new Shape("text", Shapes::writeText, Shapes::readText);
    if (type == Instant.class) {
      return new Shape(
          "time", Shapes::writeTime, in -> Instant.ofEpochSecond(in.getLong(), in.getInt()));
    }
    if (type.isEnum()) {
      var constants = List.of(type.getEnumConstants());
      return new Shape(
          constants.toString(),
          (out, value) -> out.writeByte(constants.indexOf(value)),
          in -> constants.get(in.get()));
    }
    if (type.isInterface()) return oneOf(kindsOf(type));
    return type.isRecord() ? ofRecord(type) : ofBuilt(type);
  }

  private static List<Class<?>> kindsOf(Class<?> type) {
    if (!type.isInterface()) return List.of(type);
    if (!type.isSealed()) throw new IllegalArgumentException("No shape fits " + type);
    return Stream.of(type.getPermittedSubclasses())
        .flatMap(kind -> kindsOf(kind).stream())
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  private static Shape oneOf(List<Class<?>> kinds) {
    var shapes = kinds.stream().map(Shapes::of).toList();
    return new Shape(
        shapes.stream().map(Shape::description).collect(Collectors.joining("|", "(", ")")),
        (out, value) -> {
          int kind = kinds.indexOf(value.getClass());
          out.writeByte(kind);
          shapes.get(kind).writer().write(out, value);
        },
        in -> shapes.get(in.get()).reader().read(in));
  }

  private static Shape ofRecord(Class<?> type) throws ReflectiveOperationException {
    var components = List.of(type.getRecordComponents());
    var fields =
        components.stream()
            .map(one -> new Field(one.getAccessor(), of(one.getGenericType())))
            .toList();
    var constructor =
        type.getConstructor(
            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
    return ofFields(
        type,
        fields,
        in -> {
          var values = new Object[fields.size()];
          for (int i = 0; i < values.length; i++) {
            Object value = fields.get(i).shape().readAny(in);
            values[i] =
                components.get(i).getType() == Optional.class ? Optional.ofNullable(value) : value;
          }
          return constructor.newInstance(values);
        });
  }

  /** For a value whose builder has a setter named for each accessor. */
  private static Shape ofBuilt(Class<?> type) throws ReflectiveOperationException {
    var start = type.getMethod("builder");
    var build = start.getReturnType().getMethod("build");
    var setters =
        Stream.of(start.getReturnType().getMethods())
            .filter(method -> method.getReturnType() == start.getReturnType())
            .sorted(Comparator.comparing(Method::getName))
            .toList();
    var fields = new ArrayList<Field>();
    for (var setter : setters) {
      fields.add(
          new Field(type.getMethod(setter.getName()), of(setter.getGenericParameterTypes()[0])));
    }
    return ofFields(
        type,
        fields,
        in -> {
          Object builder = start.invoke(null);
          for (int i = 0; i < setters.size(); i++) {
            setters.get(i).invoke(builder, fields.get(i).shape().readAny(in));
          }
          return build.invoke(builder);
        });
  }

  private static Shape ofFields(Class<?> type, List<Field> fields, Shape.Reader reader) {
    return new Shape(
        fields.stream()
            .map(field -> field.accessor().getName() + ":" + field.shape().description())
            .collect(Collectors.joining(",", type.getSimpleName() + "{", "}")),
        (out, value) -> {
          for (var field : fields) field.shape().writeAny(out, field.accessor().invoke(value));
        },
        reader);
  }

  private static void writeText(DataOutputStream out, Object text) throws IOException {
    byte[] bytes = ((String) text).getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer in) {
    int length = in.getInt();
    var text =
        new String(in.array(), in.arrayOffset() + in.position(), length, StandardCharsets.UTF_8);
    in.position(in.position() + length);
    return text;
  }

  private static void writeTime(DataOutputStream out, Object value) throws IOException {
    var time = (Instant) value;
    out.writeLong(time.getEpochSecond());
    out.writeInt(time.getNano());
  }

  private record Field(Method accessor, Shape shape) {}
}
