import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.*;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;

/** Sends a file whole, in chunks, too large, and whole again, with one default client. */
public class Uploads {
    public static void main(String[] args) throws Exception {
        var client = HttpClient.newHttpClient();
        var list = "Part,Qty\nSFR-030SA1-10B-14K,2\n".getBytes();
        var whole = BodyPublishers.ofByteArray(list);
        var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(list));
        for (var body : List.of(whole, chunked, BodyPublishers.ofByteArray(new byte[11 << 20]), whole)) {
            var request = HttpRequest.newBuilder(URI.create(args[0] + "/v1/bom-audits")).POST(body).build();
            System.out.println(client.send(request, HttpResponse.BodyHandlers.ofString()).statusCode());
        }
    }
}
