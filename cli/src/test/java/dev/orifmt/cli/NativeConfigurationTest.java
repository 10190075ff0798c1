package dev.orifmt.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.annotations.JsonAdapter;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.messages.CancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.junit.jupiter.api.Test;

/** The native executable has only the reflection and the resources that its configuration names. */
class NativeConfigurationTest {
    private static final String FOLDER = "META-INF/native-image/dev.orifmt/orifmt-cli/";
    private static final String PROTOCOL = "org.eclipse.lsp4j";
    private static final Pattern PROTOCOL_CLASS = Pattern.compile("org/eclipse/lsp4j/[A-Z][A-Za-z]*");
    private static final String FIELDS = "\"allDeclaredFields\": true";
    private static final String CONSTRUCTOR = "\"methods\": [{\"name\": \"<init>\", \"parameterTypes\": []}]";

    private final Path classes;
    private final JsonObject metadata;
    private final Map<String, String> needed = new TreeMap<>();

    NativeConfigurationTest() throws IOException, URISyntaxException {
        classes = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        metadata = JsonParser.parseString(Files.readString(classes.resolve(FOLDER + "reachability-metadata.json")))
                .getAsJsonObject();
    }

    @Test
    void reflectionCoversWhatGsonNeedsForTheServerAndNoMore() throws IOException, ClassNotFoundException {
        // LSP4J's own code reads and writes these two.
        need(CancelParams.class);
        need(ResponseError.class);
        for (Path file : files(".class")) {
            Matcher named = PROTOCOL_CLASS.matcher(Files.readString(file, ISO_8859_1));
            while (named.find()) {
                need(Class.forName(named.group().replace('/', '.')));
            }
        }
        List<String> lines = new ArrayList<>();
        needed.forEach((type, access) -> lines.add("{\"type\": \"" + type + "\", " + access + "}"));
        Path advice = Files.writeString(classes.resolveSibling("reflection.json"), String.join(",\n", lines) + "\n");

        assertThat(metadata.getAsJsonArray("reflection").asList())
                .as("\"reflection\" in %sreachability-metadata.json, which should hold the lines of %s", FOLDER, advice)
                .containsExactlyInAnyOrderElementsOf(
                        lines.stream().map(JsonParser::parseString).toList());
    }

    @Test
    void everyResourceOfTheCommandLineIsNamedAndEveryNamedOneExists() throws IOException {
        List<String> named = new ArrayList<>();
        for (JsonElement resource : metadata.getAsJsonArray("resources")) {
            named.add(resource.getAsJsonObject().get("glob").getAsString());
        }
        assertThat(named).allMatch(name -> Main.class.getResource("/" + name) != null);
        assertThat(files("").stream().filter(file -> !file.toString().endsWith(".class")))
                .map(file -> classes.relativize(file).toString().replace('\\', '/'))
                .isNotEmpty()
                .isSubsetOf(named);
    }

    // The builder takes a name that matches nothing in silence, and the executable then starts slower or lacks a
    // charset.
    @Test
    void everyNameThatIsInitialisedByTheBuildExists() throws IOException {
        List<String> names = Pattern.compile("([\\w.$]+):build_time")
                .matcher(Files.readString(classes.resolve(FOLDER + "native-image.properties")))
                .results()
                .map(match -> "/" + match.group(1).replace('.', '/'))
                .toList();
        assertThat(names)
                .isNotEmpty()
                .allMatch(name ->
                        Main.class.getResource(name + ".class") != null || Main.class.getResource(name + "/") != null);
    }

    /** Gson looks into a class, and from there into the types of its fields and the adapters that they name. */
    private void need(Type type) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(this::need);
        } else if (type instanceof WildcardType wildcard) {
            Stream.of(wildcard.getUpperBounds()).forEach(this::need);
        } else if (type instanceof Class<?> plain && isData(plain) && !needed.containsKey(plain.getName())) {
            needed.put(plain.getName(), access(plain));
            needAdapterOf(plain);
            need(plain.getGenericSuperclass());
            for (Field field : plain.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    need(field.getGenericType());
                    needAdapterOf(field);
                }
            }
        }
    }

    private void needAdapterOf(AnnotatedElement element) {
        JsonAdapter adapter = element.getAnnotation(JsonAdapter.class);
        if (adapter != null) {
            needed.put(adapter.value().getName(), CONSTRUCTOR);
        }
    }

    /** Some of the protocol's classes only hold constants, and those of other packages have adapters of their own. */
    private static boolean isData(Class<?> type) {
        boolean onlyConstants = Modifier.isFinal(type.getModifiers())
                && !type.isEnum()
                && Stream.of(type.getDeclaredFields()).allMatch(field -> Modifier.isStatic(field.getModifiers()));
        return (type.getPackageName().equals(PROTOCOL) && !onlyConstants)
                || type == CancelParams.class
                || type == ResponseError.class;
    }

    private static String access(Class<?> type) {
        if (type.isEnum() || type.isInterface() || Modifier.isAbstract(type.getModifiers())) {
            return FIELDS;
        }
        boolean hasPlainConstructor =
                Stream.of(type.getDeclaredConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
        return FIELDS + ", " + (hasPlainConstructor ? CONSTRUCTOR : "\"unsafeAllocated\": true");
    }

    private List<Path> files(String suffix) throws IOException {
        try (Stream<Path> all = Files.walk(classes.resolve("dev/orifmt/cli"))) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
                    .toList();
        }
    }
}
