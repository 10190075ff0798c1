package dev.orifmt.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;

/** Answers one request a line on the JVM, for {@code test/parity.test.ts} to compare with the browser. */
public final class JvmBridge {
    private JvmBridge() {}

    public static void main(String[] arguments) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream out = new PrintStream(System.out, false, UTF_8);
        for (String request = in.readLine(); request != null; request = in.readLine()) {
            out.println(Bridge.answer(request));
        }
        out.flush();
    }
}
