package hopstrap.toolchain.released;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program outside a class's package can rely on, a line each. {@code main} prints that for
 * the classes that it is given, which is how {@code signatures.txt} was taken from the release.
 */
final class Signatures {
  private Signatures() {}

  public static void main(String[] classes) throws ClassNotFoundException {
    for (String name : classes) {
      Class<?> type = load(name);
      if (isOffered(type)) {
        System.out.println(name);
        of(type, false).forEach(line -> System.out.println("  " + line));
      }
    }
  }

  static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, Signatures.class.getClassLoader());
  }

  /** The lines of a class, with or without the methods that it inherits. */
  static SortedSet<String> of(Class<?> type, boolean inherited) {
    SortedSet<String> lines = new TreeSet<>();
    String kind = type.isEnum() ? " enum" : type.isRecord() ? " record" : "";
    lines.add("is " + Modifier.toString(type.getModifiers()) + kind);
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !(parent instanceof Class<?> plain) || isOffered(plain))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add("is a " + name(parent)));
    if (type.isSealed()) {
      lines.add("permits " + names(type.getPermittedSubclasses()));
    }
    if (type.isInterface() || Modifier.isAbstract(type.getModifiers())) {
      lines.add("asks for " + abstractMethods(type));
    }
    Member[] parents = inherited ? type.getMethods() : new Member[0];
    Stream.of(
            type.getDeclaredFields(),
            type.getDeclaredConstructors(),
            type.getDeclaredMethods(),
            parents)
        .flatMap(Stream::of)
        .filter(member -> isOffered(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> lines.add(line(member)));
    return lines;
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Method::getName)
        .distinct()
        .sorted()
        .toList();
  }

  private static String line(Member member) {
    int binding = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    String modifiers = Modifier.toString(member.getModifiers() & binding) + " ";
    if (member instanceof Field field) {
      return modifiers + name(field.getGenericType()) + " " + field.getName();
    }
    java.lang.reflect.Executable code = (java.lang.reflect.Executable) member;
    String head =
        code instanceof Method method
            ? name(method.getGenericReturnType()) + " " + method.getName()
            : "new";
    String thrown = names(code.getGenericExceptionTypes());
    return modifiers
        + head
        + ("(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "...)" : ")"))
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static boolean isOffered(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isOffered(type.getModifiers()) && (outer == null || isOffered(outer));
  }

  private static boolean isOffered(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Signatures::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.|\\bhopstrap\\.", "");
  }
}
