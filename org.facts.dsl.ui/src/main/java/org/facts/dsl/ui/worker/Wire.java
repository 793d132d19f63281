package org.facts.dsl.ui.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.facts.solver.Solution;

/**
 * Carries messages between our own two processes, each on one marked line. Native code and a dying
 * virtual machine write to the same stream, so an unmarked line is no error.
 *
 * <p>Besides what is serializable it carries records, optionals, lists and solutions.
 */
final class Wire {
  private static final String MARK = "fldc-message ";

  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return Shape.of(type);
        }
      };

  private Wire() {}

  static void write(Message message, OutputStream out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream objects = new Encoder(bytes)) {
      objects.writeObject(message);
    }
    String line = "\n" + MARK + Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\n";
    synchronized (out) {
      out.write(line.getBytes(StandardCharsets.US_ASCII));
      out.flush();
    }
  }

  /** The message on a line; empty for any other output. */
  static Optional<Message> read(String line) throws IOException {
    if (!line.startsWith(MARK)) {
      return Optional.empty();
    }
    try (ObjectInputStream objects =
        new ObjectInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(line.substring(MARK.length()))))) {
      return Optional.of((Message) objects.readObject());
    } catch (ClassNotFoundException | IllegalArgumentException e) {
      throw new IOException("A message is damaged", e);
    }
  }

  private static final class Encoder extends ObjectOutputStream {
    Encoder(OutputStream out) throws IOException {
      super(out);
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) throws IOException {
      if (value instanceof Serializable) {
        return value;
      } else if (value instanceof Solution solution) {
        return Parts.of(SolutionCopy.of(solution));
      } else if (value instanceof Record record) {
        return Parts.of(record);
      } else if (value instanceof Optional<?> optional) {
        return new Parts(Optional.class, optional.stream().toArray());
      } else if (value instanceof OptionalDouble optional) {
        return new Parts(OptionalDouble.class, optional.stream().boxed().toArray());
      } else if (value instanceof OptionalInt optional) {
        return new Parts(OptionalInt.class, optional.stream().boxed().toArray());
      }
      return value instanceof List<?> list ? new ArrayList<>(list) : value;
    }
  }

  /** Stands in for a record or an optional on the wire. */
  private static final class Parts implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Class<?> type;

    @SuppressWarnings("serial") // The encoder replaces what is not serializable.
    private final Object[] values;

    Parts(Class<?> type, Object[] values) {
      this.type = type;
      this.values = values;
    }

    static Parts of(Record record) throws IOException {
      List<Method> accessors = SHAPES.get(record.getClass()).accessors();
      Object[] values = new Object[accessors.size()];
      try {
        for (int i = 0; i < values.length; i++) {
          values[i] = accessors.get(i).invoke(record);
        }
      } catch (ReflectiveOperationException e) {
        throw new IOException(e);
      }
      return new Parts(record.getClass(), values);
    }

    private Object readResolve() throws ObjectStreamException {
      if (type == Optional.class) {
        return Arrays.stream(values).findAny();
      } else if (type == OptionalDouble.class) {
        return Arrays.stream(values).mapToDouble(Double.class::cast).findAny();
      } else if (type == OptionalInt.class) {
        return Arrays.stream(values).mapToInt(Integer.class::cast).findAny();
      }
      try {
        return SHAPES.get(type).constructor().newInstance(values);
      } catch (ReflectiveOperationException e) {
        throw (InvalidObjectException) new InvalidObjectException(type.getName()).initCause(e);
      }
    }
  }

  private record Shape(Constructor<?> constructor, List<Method> accessors) {
    static Shape of(Class<?> type) {
      List<Method> accessors =
          Arrays.stream(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
      accessors.forEach(accessor -> accessor.setAccessible(true));
      try {
        Constructor<?> constructor =
            type.getDeclaredConstructor(
                accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        return new Shape(constructor, accessors);
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
