package dev.orifmt.playground;

import java.io.IOException;
import org.teavm.jso.JSExport;

/** All that the page's worker calls. Requests and answers are the JSON that {@code web/protocol.ts} describes. */
public final class Bridge {
    private Bridge() {}

    @JSExport
    public static String answer(String json) throws IOException {
        Request request = Request.read(json);
        JsonOutput out = new JsonOutput();
        switch (request.ask()) {
            case "catalogue" -> Catalogue.write(out);
            case "analysis" -> new Analysis(request, out).write();
            case "completions" -> Completions.write(request, out);
            default -> new Rewrite(request).write(out);
        }
        return out.toString();
    }
}
