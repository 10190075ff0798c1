package com.oracle.svm.hosted.code;

import com.oracle.svm.hosted.meta.HostedMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.graal.compiler.code.CompilationResult;

/** Replaces the builder's class of this name. The methods that a short run needs come first, and so share few pages. */
public final class SortByMethodNameCodeSectionLayouter implements CodeSectionLayouter {
    @Override
    public List<HostedMethod> layout(Map<HostedMethod, CompilationResult> compiled) {
        Map<String, Integer> ranks = new HashMap<>();
        try {
            Files.readAllLines(Path.of(System.getProperty("orifmt.order")))
                    .forEach(symbol -> ranks.put(symbol, ranks.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Comparator<HostedMethod> byRank =
                Comparator.comparingInt(method -> ranks.getOrDefault(method.getUniqueShortName(), ranks.size()));
        return compiled.keySet().stream()
                .sorted(byRank.thenComparing(HostedMethod::getQualifiedName))
                .toList();
    }
}
