import java.net.URI;
import java.net.http.*;

public class Select {
    public static void main(String[] args) throws Exception {
        var application = """
            {"drive": {"type": "servo", "power_kw": 0.4, "speed_rpm": 3000, "peak_torque_nm": 3.8},
             "driving_shaft": {"diameter_mm": 14, "tolerance": "k6"}, "driven_shaft": {"diameter_mm": 10}}""";
        var request = HttpRequest.newBuilder(URI.create(args[0] + "/v1/selections"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(application))
            .build();
        var response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        System.out.println(response.statusCode() + " " + response.body());
    }
}
