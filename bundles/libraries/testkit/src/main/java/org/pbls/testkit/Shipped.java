package org.pbls.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/** The components on the class path, found as the framework finds them, so that a test misses none. */
public final class Shipped {
    private static final Map<String, Object> BY_NAME = load();

    private Shipped() {}

    /** Returns the components of one kind by name. */
    public static <T> Map<String, T> all(Class<T> kind) {
        Map<String, T> found = new TreeMap<>();
        BY_NAME.forEach((name, component) -> {
            if (kind.isInstance(component)) {
                found.put(name, kind.cast(component));
            }
        });
        return found;
    }

    private static Map<String, Object> load() {
        Map<String, Object> components = new TreeMap<>();
        try {
            for (URL manifest : Collections.list(Shipped.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
                for (String file : descriptionsIn(manifest)) {
                    if (file.contains("org.pbls.")) {
                        add(new URL(manifest, "../" + file.strip()), components);
                    }
                }
            }
        } catch (Exception e) {
            throw new IllegalStateException("cannot make the shipped components", e);
        }
        return components;
    }

    private static String[] descriptionsIn(URL manifest) throws IOException {
        try (InputStream in = manifest.openStream()) {
            String listed = new Manifest(in).getMainAttributes().getValue("Service-Component");
            return listed == null ? new String[0] : listed.split(",", -1);
        }
    }

    private static void add(URL description, Map<String, Object> components) throws Exception {
        Document component =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(description.toString());
        XPath path = XPathFactory.newDefaultInstance().newXPath();
        String name = path.evaluate("//property[@name='pbls.name']/@value", component);
        if (!name.isEmpty()) {
            Class<?> type = Class.forName(path.evaluate("//implementation/@class", component));
            components.put(name, type.getConstructor().newInstance());
        }
    }
}
